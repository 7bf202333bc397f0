import { source } from './elements';
import './floor';

// The floor with its source on a layer of its own, which spares it the painting of the page.
source.addEventListener('pointerdown', () => {
  source.style.willChange = 'transform';
});
