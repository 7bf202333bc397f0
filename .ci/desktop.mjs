// Finds the programs that test/desktop needs. Run as a script, it installs those that are missing.
import { existsSync, readdirSync } from 'node:fs';
import { installIfAllowed, onPath } from './apt.mjs';

/** Debian keeps libraries in a folder for each architecture, and other systems do not. */
function inLibraries(path) {
  const folders = existsSync('/usr/lib') ? readdirSync('/usr/lib') : [];
  const architectures = folders.filter((name) => name.includes('-linux-'));
  const roots = [...architectures.map((name) => `lib/${name}`), 'libexec', 'lib64', 'lib'];
  return roots.map((root) => `/usr/${root}/${path}`);
}

/** For each thing that is needed: its Debian package, and the places where it may be. */
const NEEDS = {
  Xvfb: ['xvfb', onPath('Xvfb')],
  openbox: ['openbox', onPath('openbox')],
  xdotool: ['xdotool', onPath('xdotool')],
  scrot: ['scrot', onPath('scrot')],
  'dbus-daemon': ['dbus-daemon', onPath('dbus-daemon')],
  'dbus-send': ['dbus-bin', onPath('dbus-send')],
  'at-spi-bus-launcher': ['at-spi2-core', inLibraries('at-spi-bus-launcher')],
  'speech-dispatcher': ['speech-dispatcher', onPath('speech-dispatcher')],
  orca: ['orca', onPath('orca')],
  MiniBrowser: ['webkit2gtk-driver', inLibraries('webkit2gtk-4.1/MiniBrowser')],
  // The system's Python has the GTK bindings. One that comes first on PATH may not.
  python3: ['python3-gi', ['/usr/bin/python3']],
  'GTK for Python': ['gir1.2-gtk-3.0', inLibraries('girepository-1.0/Gtk-3.0.typelib')],
};

const locate = (name) => NEEDS[name][1].find(existsSync);
const missing = () => Object.keys(NEEDS).filter((name) => !locate(name));
const ALL_PACKAGES = Object.values(NEEDS).map(([debianPackage]) => debianPackage);

/** The path of one of the programs above. Throws with the command to run if there is none. */
export function findProgram(name) {
  const path = locate(name);
  if (path) return path;
  throw new Error(
    `The desktop tests need Linux, and cannot find ${missing().join(', ')}. Run "sudo apt-get ` +
      `install --no-install-recommends ${ALL_PACKAGES.join(' ')}" or your system's equivalent.`,
  );
}

if (process.argv[1] === import.meta.filename) {
  try {
    if (missing().length) installIfAllowed(ALL_PACKAGES, ['--no-install-recommends']);
    for (const name of Object.keys(NEEDS)) findProgram(name);
  } catch (error) {
    console.error(error.message);
    process.exit(1);
  }
}
