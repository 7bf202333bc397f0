import { fileURLToPath } from 'node:url';
import { findProgram } from '../../../.ci/desktop.mjs';

const SCRIPT = fileURLToPath(new URL('./gtk-peer.py', import.meta.url));
const MIDDLE = [1090, 250];

/** Starts another program, to the right of the browser. gtk-peer.py explains the options. */
export async function startGtkPeer(session, mouse, options) {
  const settings = { offers: {}, accepts: [], actions: ['move', 'copy'], ...options };
  const program = session.start(findProgram('python3'), [SCRIPT, JSON.stringify(settings)]);
  const find = (name) =>
    program.lines.map((line) => JSON.parse(line)).findLast(({ event }) => event === name);
  const waitFor = (name) => program.until(`the GTK program's "${name}"`, () => find(name));
  const nudgeUntil = (name) =>
    program.until(`the GTK program's "${name}"`, () => mouse.nudge().then(() => find(name)));
  await waitFor('shown');

  return {
    /** The last event of that name, if there has been one. */
    find,
    waitFor,
    /** Starts a drag from the program, and holds it. */
    async lift() {
      await mouse.move(MIDDLE);
      await nudgeUntil('entered');
      await mouse.down();
      await mouse.move([MIDDLE[0] - 30, MIDDLE[1]], 3);
      await nudgeUntil('began');
    },
    /** Brings the drag that is under way over the program. Returns the types that it sees. */
    async hover() {
      await mouse.move(MIDDLE, 4);
      const { types } = await nudgeUntil('hovered');
      await mouse.nudge();
      return types;
    },
    stop: program.stop,
  };
}
