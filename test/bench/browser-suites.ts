import { writeFileSync } from 'node:fs';
import { drag } from './browser-drag';
import { cached, production } from './production';
import { scenes } from './scenes';
import { withTab } from './tab';

async function open(scene, name, minify, use) {
  return withTab(scene.html, await production(`${scene.folder}/${name}.ts`, { minify }), use);
}

const measure = (scene, name) => open(scene, name, true, (tab) => drag(tab, scene));

/** Writes a CPU profile of each phase, and one trace that shows style, layout and paint too. */
function profile(scene, title) {
  return open(scene, 'dragchart', false, async (tab) => {
    const { page, session } = tab;
    const paths = [cached(`${title}.trace.json`)];
    await session.send('Profiler.enable');
    await session.send('Profiler.setSamplingInterval', { interval: 200 });
    await page.tracing.start({ path: paths[0], categories: ['-*', 'devtools.timeline'] });
    await drag(tab, scene, async (phase, action) => {
      await session.send('Profiler.start');
      const time = await tab.time(action);
      const { profile } = await session.send('Profiler.stop');
      paths.push(cached(`${title}-${phase}.cpuprofile`));
      writeFileSync(paths.at(-1), JSON.stringify(profile));
      return time;
    });
    await page.tracing.stop();
    return paths;
  });
}

export const gridSuite = {
  contestants: ['dragchart', 'floor', 'layered', 'pragmatic', 'sortablejs', 'dnd-kit'],
  async measure(name) {
    const { registration, heap, start, move } = await measure(scenes.grid, name);
    const dragging = { browserMove: move, browserStart: start };
    // These register no targets: they listen on an ancestor.
    if (['floor', 'layered', 'sortablejs'].includes(name)) return dragging;
    return { ...dragging, browserTime: registration, browserHeap: heap };
  },
  profile: () => profile(scenes.grid, 'browser'),
};

export const listSuite = {
  contestants: ['dragchart', 'sortablejs', 'dnd-kit'],
  measure: async (name) => ({ sortableMove: (await measure(scenes.list, name)).move }),
  profile: () => profile(scenes.list, 'sortable'),
};

export const mountSuite = {
  contestants: ['dragchart', 'sortablejs'],
  async measure(name) {
    const { registration, start } = await measure(scenes.longList, name);
    return { sortableMount: registration, sortableFirstLift: registration + start };
  },
  profile: () => profile(scenes.longList, 'mount'),
};

export const tilesSuite = {
  contestants: ['dragchart', 'dnd-kit'],
  measure: async (name) => ({ tilesMove: (await measure(scenes.tiles, name)).move }),
  profile: () => profile(scenes.tiles, 'tiles'),
};

export const treeSuite = {
  contestants: ['dragchart', 'headless-tree', 'react-arborist'],
  async measure(name) {
    const { registration, move } = await measure(scenes.tree, name);
    return { treeMove: move, treeMount: registration };
  },
  profile: () => profile(scenes.tree, 'tree'),
};
