import { render } from 'solid-js/web';
import { Tree } from './tree.solid';

render(Tree, document.querySelector('#root'));
