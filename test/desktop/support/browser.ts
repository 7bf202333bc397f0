import { LAUNCHERS } from './launchers';
import { until } from './until';

const WINDOW = { width: 900, height: 780 };
const IN_THE_PAGE = [700, 600];

/** Puts the window that has this title at the left of the screen, with the focus. */
async function placeWindow(session, title) {
  const xdotool = (...words) => session.run('xdotool', ...words);
  const search = () => xdotool('search', '--onlyvisible', '--name', title).catch(() => '');
  const [id] = (await until("the browser's window", search)).split('\n');
  await xdotool('windowsize', id, WINDOW.width, WINDOW.height, 'windowmove', id, 0, 0);
  await xdotool('windowactivate', '--sync', id);
}

/** Where the page's corner is on the screen. Browsers' own figures for it are not to be trusted. */
async function findOrigin(evaluate, mouse) {
  await mouse.move(IN_THE_PAGE);
  const sightings = [];
  const seen = await until('the page to see the mouse stand still', async () => {
    await mouse.nudge();
    await evaluate(() => new Promise(requestAnimationFrame));
    sightings.unshift(await evaluate(() => window.mouseSeenAt));
    const isSteady = [1, 2].every((age) => `${sightings[age]}` === `${sightings[0]}`);
    return isSteady && sightings[0];
  });
  return IN_THE_PAGE.map((onScreen, axis) => onScreen - seen[axis]);
}

/** One browser's window. `show` starts the browser if need be, and returns the page's link. */
export function createBrowser(name, session, mouse) {
  let program = null;
  let shown = null;

  return {
    isRunning: () => Boolean(program),
    async show({ url, title, link }) {
      const isNew = !program;
      // The answer must leave before the page does.
      if (shown) await shown.evaluate((to) => void setTimeout(() => location.replace(to)), url);
      program ??= LAUNCHERS[name](session, url);
      const evaluate = await program.until(`${name} to open the page`, link, 90_000);
      if (isNew) {
        await placeWindow(session, title);
        const isPlaced = () => evaluate(({ width }) => Math.abs(innerWidth - width) < 40, WINDOW);
        await until('the window to take its size', isPlaced);
      }
      shown = { evaluate, origin: shown?.origin ?? (await findOrigin(evaluate, mouse)) };
      return shown;
    },
    async quit() {
      await program?.stop();
      program = null;
      shown = null;
    },
  };
}
