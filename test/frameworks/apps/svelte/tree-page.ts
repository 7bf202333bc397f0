import { mount } from 'svelte';
import Tree from './tree.svelte';

mount(Tree, { target: document.querySelector('#root') });
