import { until } from './until';

/**
 * The part of Puppeteer's `Page` that the helpers in test/browser use, so that they serve here too.
 * Its input is the screen's.
 */
export function createPage({ evaluate, origin }, { mouse, keyboard }) {
  /** Moves to a point of the page, and waits until the page has seen the mouse there. */
  async function move(x, y, { steps = 1 } = {}) {
    const point = [x, y].map(Math.round);
    await evaluate(() => delete window.mouseSeenAt);
    await mouse.move([origin[0] + point[0], origin[1] + point[1]], steps);
    await until(`the page to see the mouse at ${point}`, async () => {
      await evaluate(() => new Promise(requestAnimationFrame));
      if (`${await evaluate(() => window.mouseSeenAt)}` === `${point}`) return true;
      await mouse.nudge();
    });
  }

  return {
    evaluate,
    $eval: (selector, read, ...args) =>
      evaluate(
        `(at, ...args) => (${read})(document.querySelector(at), ...args)`,
        selector,
        ...args,
      ),
    mouse: { move, down: mouse.down, up: mouse.up },
    keyboard,
  };
}
