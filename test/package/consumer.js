// A user's program. The test runs it as ESM and as CommonJS, with `load` as `import` or `require`.
// Its arguments are the entry points that need no framework.
async function main(load) {
  const names = ['', '/dom', '/sortable', '/xdr', '/testing'];
  const globals = Object.keys(globalThis).join();
  for (const specifier of process.argv.slice(2)) await load(specifier);
  const [core, dom, lists, { xdr }, { simulateDrag }] = await Promise.all(
    names.map((name) => load(`dragchart${name}`)),
  );
  const seen = { isGlobalUntouched: Object.keys(globalThis).join() === globals };

  const driver = core.createDriver();
  const rect = { x: 50, y: 0, width: 50, height: 50 };
  const receive = (value) => Object.assign(seen, { value });
  driver.addSource({ id: 'note', offers: [core.offer(core.text, 'Buy milk')] });
  driver.addTarget({ id: 'list', rect, accepts: [core.accept(core.text, receive)] });
  const outcome = driver.start('note', { x: 0, y: 0 });
  driver.pointerUp({ x: 60, y: 10 });
  seen.result = (await outcome).result;
  seen.xdr = [...xdr.int.encode(1)];

  // Three entry points must agree on one default host for this to work.
  const { window } = new (await load(process.env.JSDOM)).JSDOM('<ul><li></li></ul><p></p>');
  const { document, MutationObserver, getComputedStyle } = window;
  Object.assign(globalThis, { window, document, MutationObserver, getComputedStyle });
  const format = core.defineFormat('x/items');
  lists.sortable(document.querySelector('ul'), { format, items: ['a'], onChange() {} });
  dom.dropTarget(document.querySelector('p'), { accepts: [core.accept(format, () => {})] });
  await simulateDrag(document.querySelector('li'), document.querySelector('p'));
  seen.onDefaultHost = dom.defaultHost().driver.getSnapshot().result;
  dom.defaultHost().destroy();
  console.log(JSON.stringify(seen));
}

main(typeof require === 'function' ? require : (name) => import(name));
