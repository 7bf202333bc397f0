import { stage } from '../stage';
import { indexOf, source } from './elements';

stage(({ start, enter, drop }) => {
  source.addEventListener('pointerdown', (down) => {
    let over: number | undefined;
    function move({ clientX, clientY }) {
      over = indexOf(document.elementFromPoint(clientX, clientY));
      if (over !== undefined) enter(over);
      source.style.transform = `translate(${clientX - down.clientX}px,${clientY - down.clientY}px)`;
    }
    function release() {
      window.removeEventListener('pointermove', move);
      drop(over);
    }
    source.style.pointerEvents = 'none';
    window.addEventListener('pointermove', move);
    window.addEventListener('pointerup', release, { once: true });
    start();
  });
});
