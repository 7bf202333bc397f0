import { mount } from 'svelte';
import Note from './note.svelte';

mount(Note, { target: document.querySelector('main') });
