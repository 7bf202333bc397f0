import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findBrowser } from '../../../.ci/browsers.mjs';
import { findProgram } from '../../../.ci/desktop.mjs';
import { CHROMIUM_FLAGS } from '../../browser/support/launch';

const newProfile = (session) => mkdtempSync(join(session.home, 'profile-'));

function chromium(session, url) {
  return session.start(findBrowser('chromium'), [
    ...CHROMIUM_FLAGS,
    `--user-data-dir=${newProfile(session)}`,
    '--password-store=basic',
    // No bar that warns of the other flags.
    '--test-type',
    ...(session.env.ACCESSIBILITY_ENABLED ? ['--force-renderer-accessibility'] : []),
    url,
  ]);
}

const firefoxPreferences = (port) => ({
  // Nothing opens over the page.
  'browser.aboutwelcome.enabled': false,
  'browser.preonboarding.enabled': false,
  'browser.shell.checkDefaultBrowser': false,
  'browser.startup.homepage_override.mstone': 'ignore',
  'datareporting.policy.dataSubmissionEnabled': false,
  'termsofuse.bypassNotification': true,
  // Orca would turn to this unseen page when it loads.
  'browser.newtab.preload': false,
  // All that is not for the loopback goes to the test's server, which refuses it.
  'network.proxy.type': 1,
  'network.proxy.http': '127.0.0.1',
  'network.proxy.http_port': port,
  'network.proxy.ssl': '127.0.0.1',
  'network.proxy.ssl_port': port,
  'network.proxy.allow_bypass': false,
  'network.proxy.failover_direct': false,
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
});

function firefox(session, url) {
  const profile = newProfile(session);
  const lines = Object.entries(firefoxPreferences(Number(new URL(url).port))).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
  );
  writeFileSync(join(profile, 'user.js'), lines.join(''));
  // With no size on record it maximizes its window, which then cannot be placed.
  const window = { 'main-window': { width: '800', height: '600', sizemode: 'normal' } };
  const record = { 'chrome://browser/content/browser.xhtml': window };
  writeFileSync(join(profile, 'xulstore.json'), JSON.stringify(record));
  return session.start(findBrowser('firefox'), ['--no-remote', '--profile', profile, url]);
}

function webkit(session, url) {
  // Xvfb has no graphics card.
  const env = { WEBKIT_DISABLE_DMABUF_RENDERER: '1', LIBGL_ALWAYS_SOFTWARE: '1' };
  return session.start(findProgram('MiniBrowser'), [url], { env });
}

/** Each starts its browser with a new profile and one window, which shows `url`. */
export const LAUNCHERS = { chromium, firefox, webkit };
