// Finds the browsers that the tests need. Run as a script, it installs those that are missing.
import { existsSync } from 'node:fs';
import { installIfAllowed, onPath } from './apt.mjs';

const BROWSERS = {
  chromium: {
    setting: 'DRAGCHART_CHROMIUM',
    debianPackage: 'chromium',
    commands: ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'],
    macPath: '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  },
  firefox: {
    setting: 'DRAGCHART_FIREFOX',
    debianPackage: 'firefox-esr',
    commands: ['firefox-esr', 'firefox', 'firefox.exe'],
    macPath: '/Applications/Firefox.app/Contents/MacOS/firefox',
  },
};

function locate({ setting, commands, macPath }) {
  const chosen = process.env[setting];
  if (chosen && !existsSync(chosen)) throw new Error(`${setting} names no file: ${chosen}`);
  return chosen || [...commands.flatMap(onPath), macPath].find(existsSync);
}

/** The path of `chromium` or `firefox`. Throws with the command to run if there is none. */
export function findBrowser(name) {
  const { setting, debianPackage } = BROWSERS[name];
  const path = locate(BROWSERS[name]);
  if (path) return path;
  throw new Error(
    `The tests need ${name}. Run "sudo apt-get install ${debianPackage}" or your system's ` +
      `equivalent, or set ${setting} to the browser's path.`,
  );
}

function installMissing() {
  const missing = Object.values(BROWSERS).filter((browser) => !locate(browser));
  installIfAllowed(missing.map(({ debianPackage }) => debianPackage));
}

if (process.argv[1] === import.meta.filename) {
  try {
    installMissing();
    for (const name of Object.keys(BROWSERS)) console.log(`Using ${findBrowser(name)}`);
  } catch (error) {
    console.error(error.message);
    process.exit(1);
  }
}
