import puppeteer from 'puppeteer-core';
import { findBrowser } from '../../../.ci/browsers.mjs';

export const CHROMIUM_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // No name but the loopback's resolves, so a test cannot reach another machine.
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
  // Chromium does not start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** Starts `chromium` or `firefox`, headless. */
export function launch(name = 'chromium') {
  return puppeteer.launch({
    browser: name === 'firefox' ? 'firefox' : 'chrome',
    executablePath: findBrowser(name),
    args: name === 'firefox' ? [] : CHROMIUM_FLAGS,
    defaultViewport: { width: 800, height: 600 },
    timeout: 90_000,
  });
}
