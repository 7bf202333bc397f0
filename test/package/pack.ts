import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import manifest from '../../package.json';

export const root = resolve(import.meta.dirname, '../..');

const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle|config_loglevel)|NODE_ENV)/.test(name),
    ),
  ),
  JSDOM: createRequire(import.meta.url).resolve('jsdom'),
};

async function execute(cwd, command, args) {
  try {
    return await promisify(execFile)(command, args, { cwd, env });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

export const run = async (cwd, command, ...args) => (await execute(cwd, command, args)).stdout;

/** Builds the package, and gives the path of its tarball in this folder. */
export async function pack(folder) {
  await run(root, 'npm', 'pack', '--pack-destination', folder);
  return join(folder, `dragchart-${manifest.version}.tgz`);
}

/** Makes a project in a new folder, with these packages. Gives all that npm said. */
export async function install(app, ...packages) {
  mkdirSync(app);
  writeFileSync(join(app, 'package.json'), '{}');
  const flags = ['--prefer-offline', '--no-audit', '--no-fund'];
  const { stdout, stderr } = await execute(app, 'npm', ['install', ...flags, ...packages]);
  return stdout + stderr;
}

const BUILD_TOOLS = /^(tsup|typescript|esbuild|rollup.*|xstate|(@types\/)?rbush|@dagrejs\/dagre)$/;

/** Makes a git repository of the working tree as it now is, and gives its URL. */
export async function repository(folder) {
  const files = await run(root, 'git', 'ls-files', '--cached', '--others', '--exclude-standard');
  for (const file of files.trim().split('\n')) {
    if (existsSync(join(root, file))) cpSync(join(root, file), join(folder, file));
  }
  // To build a git dependency npm installs all its development dependencies, which takes a minute
  // or more. CI waits for that. Elsewhere the repository asks for the build's alone.
  if (!process.env.CI) {
    const tools = Object.entries(manifest.devDependencies).filter(([it]) => BUILD_TOOLS.test(it));
    const trimmed = { ...manifest, devDependencies: Object.fromEntries(tools) };
    writeFileSync(join(folder, 'package.json'), JSON.stringify(trimmed));
  }
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
  await run(folder, 'git', 'init');
  await run(folder, 'git', 'add', '.');
  await run(folder, 'git', ...author, 'commit', '-qm', 'Test');
  return `git+${pathToFileURL(folder)}`;
}
