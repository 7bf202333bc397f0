import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { expect } from 'vitest';
import { root, writeInto } from '../../docs/blocks';

/** A reader's terminal has none of what npm and Vitest have set for this one. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(package|lifecycle|config_local_prefix)|NODE_ENV|VITEST|TEST$)/.test(name),
    ),
  ),
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  NEXT_TELEMETRY_DISABLED: '1',
};

/** Runs a command line, and gives what it printed. It rejects with that if the command fails. */
export const shell = (cwd, line) =>
  new Promise((resolve, reject) =>
    execFile(line, { cwd, env, shell: true }, (error, stdout, stderr) => {
      const output = stripVTControlCharacters(stdout + stderr);
      if (error) reject(new Error(`${line}\n${output}`));
      else resolve(output);
    }),
  );

/** Does as a reader would: writes each file and runs each command. Gives all that they printed. */
export async function follow(folder, blocks) {
  let output = '';
  for (const { language, code, path } of blocks) {
    if (path) writeInto(folder, path, code);
    if (language !== 'sh') continue;
    for (const line of code.trim().split('\n')) output += await shell(folder, line);
  }
  return output;
}

/** Packs a copy of the package into this folder, since another test may be building `dist`. */
export async function packInto(folder) {
  const copy = mkdtempSync(join(tmpdir(), 'dragchart-copy-'));
  try {
    for (const name of readdirSync(root)) {
      if (/^(\.git|\.cache|node_modules|dist|docs|test)$/.test(name)) continue;
      cpSync(join(root, name), join(copy, name), { recursive: true });
    }
    symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'), 'junction');
    await shell(copy, `npm pack --pack-destination "${folder}"`);
  } finally {
    rmSync(copy, { recursive: true });
  }
  return join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('.tgz')),
  );
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts a Node script that serves on `--port`, and resolves once it answers. */
export async function startServer(cwd, ...args) {
  const port = await freePort();
  const child = spawn(process.execPath, [...args, '--port', port], { cwd, env, stdio: 'ignore' });
  const exited = once(child, 'exit');
  const url = `http://127.0.0.1:${port}/`;
  async function stop() {
    child.kill();
    await exited;
  }
  try {
    await expect.poll(async () => (await fetch(url)).status, { timeout: 60_000 }).toBe(200);
  } catch (error) {
    await stop();
    throw error;
  }
  return { url, stop };
}
