import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import os from 'node:os';
import { findBrowser } from '../../.ci/browsers.mjs';
import { rounded } from './figures';
import { LINES } from './targets';

const LABELS = {
  layered: 'layered floor',
  pragmatic: 'Pragmatic',
  sortablejs: 'SortableJS',
  'headless-tree': '@headless-tree',
  'react-aria': 'React Aria',
  'react-aria-english': 'React Aria in English alone',
};

const NOTES = {
  headless:
    'Headless: process CPU time. Each move enters the next target of a square grid, row by row. dnd-core is handed its target and does no hit test. Registration runs up to the first entry.',
  browser:
    'Browser: main-thread CPU time, and the JavaScript heap. All get the same mouse input. The layered floor is the floor with `will-change: transform`. For Pragmatic and SortableJS, Chromium turns it into a native drag, whose preview the page does not draw. SortableJS runs as one list with its Swap plugin.',
  sortable:
    'Sortable: each move passes one row. Moves are at least 35 ms apart, as SortableJS ignores faster ones. By default it does not animate, and the others do.',
  mount:
    'Mount: the rows are rendered already. We make each a tab stop, and SortableJS, which has no keys, does not.',
  tiles:
    'Tiles: 320 are on the screen. Each move goes to the next tile on the line, or to the next line.',
  tree: 'Tree: all three in React. Each move is two mouse events in the middle of the next folder, and the run fails if we render a row meanwhile. The mount includes the first render, for which react-arborist makes only the rows on the screen.',
  size: 'Size: what makes a source and a target. Ours includes XState. React is left out.',
};

function labelOf(name, row) {
  if (name === 'dnd-kit') return row === 'headless' ? '@dnd-kit/abstract' : '@dnd-kit/dom';
  return LABELS[name] ?? name;
}

function verdictOf({ peer, text, isMet }, medians, row) {
  const ratio = medians.dragchart / (peer ? medians[peer] : 1);
  if (Number.isNaN(ratio)) return [];
  const shown = ratio < 0.25 ? `1/${rounded(1 / ratio)}` : rounded(ratio);
  return [
    [peer ? `${shown} of ${labelOf(peer, row)}` : shown, text, isMet(ratio) ? 'met' : '**missed**'],
  ];
}

/** One line of the table for each target that both sides were measured for. */
function cellsOf({ figure, title, unit, targets }, figures, row) {
  const medians = figures.medians(figure);
  if (!Object.keys(medians).length) return [];
  const { dragchart, ...peers } = medians;
  const show = (value) => `${rounded(value)} ${unit}`;
  const others = Object.entries(peers).map(
    ([name, value]) => `${labelOf(name, row)} ${show(value)}`,
  );
  const head = [title, dragchart ? show(dragchart) : '', others.join('; ')];
  const [first = ['', '', ''], ...rest] = targets.flatMap((one) => verdictOf(one, medians, row));
  return [[...head, ...first], ...rest.map((verdict) => ['', '', '', ...verdict])];
}

function versions(rows) {
  const read = (path) => JSON.parse(readFileSync(new URL(`${path}/package.json`, import.meta.url)));
  const folders = [
    '../..',
    '../../node_modules/xstate',
    '../../node_modules/esbuild',
    ...Object.keys(read('.').devDependencies).map((name) => `node_modules/${name}`),
  ];
  const found = folders.map(read).map(({ name, version }) => `${name} ${version}`);
  if (rows.some((row) => row !== 'headless' && row !== 'size')) {
    const banner = execFileSync(findBrowser('chromium'), ['--version'], { stdio: 'pipe' });
    found.unshift(String(banner).match(/^\D*[\d.]+/)[0]);
  }
  return [`Node ${process.versions.node}`, ...found].join(', ');
}

/** The results as Markdown. */
export function report(figures, rows, rounds) {
  const header = ['measure', 'dragchart', 'peers', 'ratio', 'target', 'result'];
  const body = rows.flatMap((row) => LINES[row].flatMap((line) => cellsOf(line, figures, row)));
  const machine = [
    `${os.cpus()[0]?.model}`,
    `${os.availableParallelism()} cores`,
    `${Math.round(os.totalmem() / 2 ** 30)} GiB`,
    `${os.type()} ${os.arch()}`,
    `load ${os.loadavg()[1].toFixed(1)} over the last five minutes`,
  ];
  return [
    ...[header, header.map(() => '---'), ...body].map((cells) => `| ${cells.join(' | ')} |`),
    '',
    `- Medians of ${rounds} ${rounds === 1 ? 'round' : 'rounds'}, from production builds.`,
    ...rows.map((row) => `- ${NOTES[row]}`),
    `- Machine: ${machine.join(', ')}.`,
    `- Versions: ${versions(rows)}.`,
  ].join('\n');
}
