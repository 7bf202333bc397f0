/** X's names for the keys whose DOM names differ. */
const X_KEYS = {
  ' ': 'space',
  Space: 'space',
  Enter: 'Return',
  ArrowUp: 'Up',
  ArrowDown: 'Down',
  ArrowLeft: 'Left',
  ArrowRight: 'Right',
  PageUp: 'Prior',
  PageDown: 'Next',
  Control: 'Control_L',
  Shift: 'Shift_L',
  Alt: 'Alt_L',
};

/** `Shift+Tab` as `Shift_L+Tab`. */
const xKeys = (chord) => chord.replace(/[^+]+/g, (key) => X_KEYS[key] ?? key);

/** The screen's mouse and keyboard. Programs cannot tell them from real ones. */
export function createInput(session) {
  const send = (...words) => session.run('xdotool', ...words);
  let position = [0, 0];

  const mouse = {
    /** Moves to a point of the screen, in a straight line. */
    async move(to, steps = 1) {
      const from = position;
      const pointAt = (step) =>
        from.map((start, axis) => Math.round(start + ((to[axis] - start) * step) / steps));
      for (let step = 1; step <= steps; step++) await send('mousemove', ...pointAt(step));
      position = to;
    },
    /** Moves by a pixel and back. In a drag between programs, each answer comes with a move. */
    async nudge() {
      const [x, y] = position;
      await mouse.move([x + 1, y]);
      await mouse.move([x, y]);
    },
    down: () => send('mousedown', 1),
    up: () => send('mouseup', 1),
  };

  const keyboard = {
    press: (chord) => send('key', xKeys(chord)),
    down: (key) => send('keydown', xKeys(key)),
    up: (key) => send('keyup', xKeys(key)),
  };

  /** Lets go of whatever a failed test still holds. */
  async function release() {
    await send('keyup', 'Control_L', 'Shift_L', 'Alt_L');
    await mouse.up();
  }

  return { mouse, keyboard, release };
}
