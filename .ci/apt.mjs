// Finds the system's programs, and installs them where that needs nobody's leave.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Every place where PATH would look for a command. */
export const onPath = (command) =>
  (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, command));

/** Installs Debian packages if this is root on a system with apt-get. Otherwise does nothing. */
export function installIfAllowed(packages, flags = []) {
  if (!packages.length || process.getuid?.() !== 0 || !onPath('apt-get').some(existsSync)) return;
  console.log(`Installing ${packages.join(', ')} with apt-get, for the tests...`);
  const options = {
    stdio: ['ignore', 'inherit', 'inherit'],
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  };
  spawnSync('apt-get', ['update', '-qq'], options);
  spawnSync('apt-get', ['install', '-y', '-qq', ...flags, ...packages], options);
}
