import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** Runs after the app's bundle, in the same script. */
const REPORT = `const afterImport = sideEffects();
Promise.resolve(exports.html()).then((html) =>
  console.log(JSON.stringify({ html, head: exports.head, ...afterImport })));`;

const PRELUDE = `const sideEffects = (() => {
  const known = new Set(Object.keys(globalThis));
  const timers = [];
  for (const name of ['setTimeout', 'setInterval']) {
    const start = globalThis[name];
    globalThis[name] = (...args) => (timers.push(name), start(...args));
  }
  return () => ({ timers: [...timers], globals: Object.keys(globalThis).filter((name) => !known.has(name)) });
})();`;

/** Renders in a Node process of its own, which has no DOM and must end by itself. */
export async function renderOnServer(bundle) {
  const running = promisify(execFile)(process.execPath, ['--input-type=commonjs']);
  running.child.stdin.end([PRELUDE, bundle, REPORT].join('\n'));
  const { stdout, stderr } = await running;
  // Angular first logs that it is in development mode.
  return { ...JSON.parse(stdout.trim().split('\n').at(-1)), stderr };
}
