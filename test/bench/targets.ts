const atMost = (limit, peer, text = limit) => ({
  peer,
  text: `at most ${text}`,
  isMet: (ratio) => ratio <= limit,
});
const aFraction = (parts, peer) => atMost(1 / parts, peer, `1/${parts}`);
const ahead = (peer, text = 'under 1') => ({ peer, text, isMet: (ratio) => ratio < 1 });
const hopefullyAhead = (peer) => ahead(peer, 'under 1 (stretch)');

const line = (figure, title, unit, ...targets) => ({ figure, title, unit, targets });

/** The table's lines, by row. A target bounds our figure over a peer's, or else the figure itself. */
export const LINES = {
  headless: [
    line(
      'headlessMove',
      'headless move, 10,000 targets',
      'µs',
      atMost(3, 'dnd-core'),
      aFraction(500, 'dnd-kit'),
    ),
    line('fewMove', 'headless move, 100 subscribed targets', 'µs'),
    line('manyMove', 'headless move, 100,000 subscribed targets', 'µs'),
    line('growth', 'growth from 100 to 100,000', 'times', atMost(2)),
    line('headlessTime', 'headless registration, 100,000 targets', 'ms', atMost(1, 'dnd-core')),
    line('headlessHeap', 'headless heap, 100,000 targets', 'MB', atMost(1.5, 'dnd-core')),
  ],
  browser: [
    line(
      'browserMove',
      'browser move, 10,000 targets',
      'ms',
      atMost(1.15, 'floor'),
      aFraction(15, 'dnd-kit'),
      atMost(1.21, 'layered'),
      hopefullyAhead('pragmatic'),
    ),
    line(
      'browserStart',
      'browser drag start, 10,000 targets',
      'ms',
      atMost(2, 'pragmatic'),
      aFraction(25, 'dnd-kit'),
    ),
    line('browserTime', 'browser registration, 10,000 targets', 'ms', atMost(1.5, 'pragmatic')),
    line('browserHeap', 'browser heap, 10,000 targets', 'MB', aFraction(5, 'dnd-kit')),
  ],
  sortable: [
    line('sortableMove', 'sortable move, 1,000 rows', 'ms', ahead('sortablejs'), ahead('dnd-kit')),
  ],
  mount: [
    line('sortableMount', 'sortable mount, 10,000 rows', 'ms'),
    line(
      'sortableFirstLift',
      'sortable mount and first lift, 10,000 rows',
      'ms',
      atMost(1.5, 'sortablejs'),
    ),
  ],
  tiles: [line('tilesMove', 'sortable move, 1,000 wrapped tiles', 'ms', ahead('dnd-kit'))],
  tree: [
    line(
      'treeMove',
      'tree move, 1,000 rows',
      'ms',
      ahead('headless-tree'),
      ahead('react-arborist'),
    ),
    line('treeMount', 'tree mount, 1,000 rows', 'ms'),
  ],
  size: [line('size', 'size, minified and gzipped', 'kB', atMost(38))],
};
