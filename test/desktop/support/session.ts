import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { findProgram } from '../../../.ci/desktop.mjs';
import { startProcess } from './processes';

/**
 * A login session in small: a home folder, an environment that takes nothing from the user's own,
 * and the programs that run in it. `close` ends them, last first, and deletes the folder.
 */
export function createSession() {
  const home = mkdtempSync(join(tmpdir(), 'dragchart-'));
  const programs = [];
  const removeHome = () => rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  process.on('exit', removeHome);
  const env = {
    PATH: '/usr/local/bin:/usr/bin:/bin',
    HOME: home,
    TMPDIR: home,
    XDG_RUNTIME_DIR: home,
    LC_ALL: 'C.UTF-8',
    GDK_BACKEND: 'x11',
    // These keep GTK from looking for services that a real desktop has.
    GIO_USE_VFS: 'local',
    GSETTINGS_BACKEND: 'memory',
    GTK_USE_PORTAL: '0',
    DBUS_SYSTEM_BUS_ADDRESS: 'disabled:',
  };

  return {
    home,
    env,
    /** Writes a file under the home folder, and returns its path. */
    write(name, content) {
      const path = join(home, name);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content);
      return path;
    },
    start(path, args = [], options = {}) {
      const program = startProcess(path, args, { ...options, env: { ...env, ...options.env } });
      programs.unshift(program);
      return program;
    },
    /** Runs a short command, and returns what it printed. */
    async run(name, ...args) {
      const options = { env, timeout: 20_000 };
      const { stdout } = await promisify(execFile)(findProgram(name), args.map(String), options);
      return stdout.trim();
    },
    async close() {
      for (const program of programs.splice(0)) await program.stop();
      process.off('exit', removeHome);
      removeHome();
    },
  };
}
