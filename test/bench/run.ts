import { readArguments } from './arguments';
import { gridSuite, listSuite, mountSuite, tilesSuite, treeSuite } from './browser-suites';
import { Figures } from './figures';
import { headlessSuite } from './headless-suite';
import { report } from './report';
import { sizeSuite } from './size-suite';

const suites = {
  headless: headlessSuite,
  browser: gridSuite,
  sortable: listSuite,
  mount: mountSuite,
  tiles: tilesSuite,
  tree: treeSuite,
  size: sizeSuite,
};
const { rows, rounds, only, profile } = readArguments(suites);
const figures = new Figures();

for (const row of rows) {
  const suite = suites[row];
  const names = suite.contestants.filter((name) => only.includes(name));
  for (let round = 0; round < (suite.isExact ? 1 : rounds); round++) {
    // Each round starts with another contestant, so that a drift of the machine favours none.
    for (const turn of names.keys()) {
      const name = names[(turn + round) % names.length];
      const began = performance.now();
      const title = `${row}, round ${round + 1}, ${name}`;
      const sample = await suite.measure(name).catch((error) => {
        throw new Error(`${title} failed: ${error.message}`);
      });
      const seconds = Math.round((performance.now() - began) / 1000);
      console.error(`${title} (${seconds} s): ${figures.add(name, sample)}`);
    }
  }
  if (profile) console.error(`Wrote ${(await suite.profile()).join(', ')}`);
}
console.log(report(figures, rows, rounds));
