import { spawn } from 'node:child_process';
import { basename } from 'node:path';
import { createInterface } from 'node:readline';
import { until } from './until';

/** Each program's process group, and the signal that ends it. */
const groups = new Map();

function end(pid) {
  try {
    if (groups.has(pid)) process.kill(-pid, groups.get(pid));
  } catch (error) {
    if (error.code !== 'ESRCH') throw error;
  }
  groups.delete(pid);
}

// The groups are not the terminal's, so Ctrl+C would leave them running.
process.on('exit', () => [...groups.keys()].forEach(end));
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'disconnect'])
  process.once(signal, () => process.exit(1));

/** Starts a program in a process group of its own, so that `stop` ends its children too. */
export function startProcess(path, args, { env, stopWith = 'SIGKILL' }) {
  const child = spawn(path, args, { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  if (child.pid) groups.set(child.pid, stopWith);
  const lines = [];
  let complaints = '';
  let hasEnded = false;
  createInterface({ input: child.stdout }).on('line', (line) => lines.push(line));
  child.stderr.on('data', (text) => {
    complaints = (complaints + text).slice(-2000);
  });
  const ended = new Promise((resolve) => child.on('exit', resolve).on('error', resolve)).then(
    () => {
      hasEnded = true;
    },
  );

  return {
    /** What it has printed. */
    lines,
    /** Like `until`, but fails at once, with the program's last words, if it ends. */
    until: (what, read, timeout) =>
      until(
        what,
        () => {
          if (!hasEnded) return read();
          throw new Error(`${basename(path)} ended early:\n${lines.join('\n')}\n${complaints}`);
        },
        timeout,
      ),
    async stop() {
      end(child.pid);
      await ended;
    },
  };
}
