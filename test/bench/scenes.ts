export const VIEWPORT = { width: 1280, height: 800 };
const MOVES = 200;

const range = (length) => Array.from({ length }, (_, index) => index);
const page = (style, body) => `<!doctype html><html lang="en"><title>Benchmark</title>
<style>
  body { margin: 0; font: 12px sans-serif; user-select: none }
  #scroller { position: absolute; inset: 0; overflow: auto }
  ${style}
</style>${body}`;

// Both paths keep to the middle three fifths of the scroller, where no library scrolls it.
// The scroller's edges fall in the gaps between targets: dnd-kit measures a target that is partly
// clipped over and over, even under a still pointer, and that should not pass for a move's cost.

function grid() {
  const [columns, width, height, top] = [100, 32, 24, 32];
  const cells = '<div></div>'.repeat(10_000);
  // A snake through 20 columns and 10 rows.
  const path = range(MOVES).map((move) => {
    const lap = Math.floor(move / 20);
    const column = 10 + (lap % 2 ? 19 - (move % 20) : move % 20);
    const row = 10 + lap;
    return {
      x: (column + 0.5) * width,
      y: top + (row + 0.5) * height,
      index: row * columns + column,
    };
  });
  return {
    folder: 'grid',
    html: page(
      `#tray { position: absolute; left: 600px; top: 4px; z-index: 1 }
      #source { width: ${width}px; height: ${height}px; background: #f80 }
      #scroller { top: ${top}px }
      #grid { display: grid; grid: auto-flow ${height}px / repeat(${columns}, ${width}px) }
      #grid > div { margin: 1px; background: #dde }`,
      `<div id="tray"><div id="source">card</div></div>
      <div id="scroller"><div id="grid">${cells}</div></div>`,
    ),
    grab: { x: 606, y: 16 },
    path,
    pause: 0,
    result: path.at(-1).index,
  };
}

function list(length, moves = MOVES) {
  const [height, first, span] = [32, 6, 12];
  const order = range(length);
  const rows = order.map((id) => `<div data-id="${id}">Row ${id}</div>`).join('');
  // Down and up, a row at a time, and each time past the middle of the row.
  const path = range(moves).map((move) => {
    const step = move % (2 * span);
    const isDown = step < span;
    const index = first + (isDown ? step + 1 : 2 * span - step - 1);
    return { x: 620, y: (index + (isDown ? 0.75 : 0.25)) * height, index };
  });
  return {
    folder: 'list',
    html: page(
      `#list { display: flex; flex-direction: column; gap: 2px; padding: 1px }
      #list > div { height: ${height - 2}px; background: #dde }`,
      `<div id="scroller"><div id="list">${rows}</div></div>`,
    ),
    grab: { x: 600, y: (first + 0.5) * height },
    path,
    // SortableJS ignores all input for 30 ms after each swap.
    pause: 35,
    result: order.toSpliced(first, 1).toSpliced(path.at(-1).index, 0, first),
  };
}

function tiles() {
  const [columns, width, height, first] = [20, 64, 50, 84];
  const order = range(1000);
  const cells = order.map((id) => `<div data-id="${id}">Tile ${id}</div>`).join('');
  // A snake through 12 columns and 8 rows, a tile at a time.
  const snake = range(96).map((move) => {
    const lap = Math.floor(move / 12);
    return first + lap * columns + (lap % 2 ? 11 - (move % 12) : move % 12);
  });
  const middleOf = (index) => ({
    x: ((index % columns) + 0.5) * width,
    y: (Math.floor(index / columns) + 0.5) * height,
  });
  // Each time past the middle of the tile, as in the list.
  const path = snake.slice(1).map((index, move) => {
    const { x, y } = middleOf(index);
    return { x: x + (Math.floor(move / 12) % 2 ? -width : width) / 4, y, index };
  });
  return {
    folder: 'list',
    html: page(
      `#list { display: flex; flex-wrap: wrap; gap: 2px; padding: 1px }
      #list > div { width: ${width - 2}px; height: ${height - 2}px; background: #dde }`,
      `<div id="scroller"><div id="list">${cells}</div></div>`,
    ),
    grab: middleOf(first),
    path,
    pause: 35,
    result: order.toSpliced(first, 1).toSpliced(path.at(-1).index, 0, first),
  };
}

function tree() {
  const [height, first, span] = [32, 6, 12];
  // Down and up, from the middle of one folder's row to the next.
  const path = range(100).map((move) => {
    const step = move % (2 * span);
    const index = first + 1 + (step < span ? step + 1 : 2 * span - step - 1);
    return { x: 620, y: (index + 0.5) * height, index };
  });
  return {
    folder: 'tree',
    // The first move into a row gives a native drag only `dragenter`, and the peers wait for `dragover`.
    movesTwice: true,
    html: page('[data-drop-on] { background: #dde }', '<div id="scroller"></div>'),
    grab: { x: 600, y: (first + 0.5) * height },
    path,
    pause: 0,
    result: path.at(-1).index,
  };
}

/** A page, where to press, the moves with the index that each reaches, and what the drop gives. */
export const scenes = {
  grid: grid(),
  list: list(1000),
  longList: list(10_000, 2),
  tiles: tiles(),
  tree: tree(),
};
