import { closeSync, existsSync, openSync, readSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { StringDecoder } from 'node:string_decoder';
import { setTimeout as sleep } from 'node:timers/promises';
import { findProgram } from '../../../.ci/desktop.mjs';

const ACTIVATE = join(import.meta.dirname, 'activate.py');

/** How long another run of these tests may keep the user's one Orca. */
export const ORCA_TURN = 10 * 60_000;

// Orca is as it starts, in browse mode, but for two kinds of talk that would only be noise here.
const CUSTOMIZATIONS = `import orca.debug, orca.settings
orca.debug.debugFile.reconfigure(line_buffering=True)
orca.settings.sayAllOnLoad = False
orca.settings.enableKeyEcho = False
`;

async function startAccessibilityBus(session) {
  Object.assign(session.env, { ACCESSIBILITY_ENABLED: '1', GNOME_ACCESSIBILITY: '1' });
  const args = ['--launch-immediately', '--a11y=1', '--screen-reader=1'];
  const launcher = session.start(findProgram('at-spi-bus-launcher'), args);
  const question = ['--dest=org.a11y.Bus', '/org/a11y/bus', 'org.a11y.Bus.GetAddress'];
  const ask = () => session.run('dbus-send', '--print-reply', ...question).catch(() => '');
  await launcher.until('the accessibility bus', ask);
}

/** A speech server that makes no sound. */
async function startSpeech(session) {
  session.write('.libao', 'default_driver=null\n');
  const settings = ['AudioOutputMethod "libao"', 'AddModule "dummy" "sd_dummy" ""'];
  const folder = dirname(session.write('speech/speechd.conf', `${settings.join('\n')}\n`));
  const socket = join(folder, 'socket');
  const args = ['--run-single', '--timeout=0', '--config-dir', folder, '--socket-path', socket];
  const server = session.start(findProgram('speech-dispatcher'), args);
  await server.until('speech-dispatcher', () => existsSync(socket));
  session.env.SPEECHD_ADDRESS = `unix_socket:${socket}`;
}

/** Each call gives the whole lines that a file has gained. */
function follow(path) {
  const decoder = new StringDecoder();
  const chunk = Buffer.alloc(1 << 16);
  let offset = 0;
  let text = '';
  return () => {
    const file = openSync(path, 'r');
    for (let size = 1; size > 0; offset += size) {
      size = readSync(file, chunk, 0, chunk.length, offset);
      text += decoder.write(chunk.subarray(0, size));
    }
    closeSync(file);
    const lines = text.slice(0, text.lastIndexOf('\n') + 1);
    text = text.slice(lines.length);
    return lines;
  };
}

/** A user can run only one Orca. If there is another, this waits for it to end. */
async function launch(session, logFile) {
  const folder = dirname(session.write('orca/orca-customizations.py', CUSTOMIZATIONS));
  const args = ['--user-prefs', folder, '--debug-file', logFile, '--disable', 'braille'];
  const deadline = Date.now() + ORCA_TURN;
  for (;;) {
    const program = session.start(findProgram('orca'), args);
    const readLog = follow(logFile);
    try {
      await program.until('Orca to speak', () => readLog().includes('SPEECH OUTPUT'), 60_000);
      return { program, readLog };
    } catch (error) {
      if (!/already running/.test(error.message) || Date.now() > deadline) throw error;
      await sleep(3000);
    }
  }
}

/** Milliseconds with nothing new in its log, after which Orca is taken to be idle. */
const REST = 250;
const PHRASE = /SPEECH OUTPUT: '(.*?)' ?(?:voice=\w+)? ?(?:\{|None$)/gms;

/**
 * Starts Orca, which must come before the browser. Its log shows what was sent to speech, and not
 * whether a later phrase cut that short.
 */
export async function startOrca(session, keyboard) {
  await Promise.all([startAccessibilityBus(session), startSpeech(session)]);
  const logFile = session.write('orca.log', '');
  const { program, readLog } = await launch(session, logFile);
  let unheard = '';

  function spoken() {
    unheard += readLog();
    const phrases = [...unheard.matchAll(PHRASE)].map(([, phrase]) => phrase);
    return phrases.join(' ').replace(/\s+/g, ' ').trim();
  }

  /** Orca can lose a key that comes while it is still at work, and has no sign for being done. */
  async function comeToRest() {
    await program.until('Orca to come to rest', async () => {
      await sleep(REST);
      const news = readLog();
      unheard += news;
      return !news;
    });
  }

  /** Waits until Orca has said `words`, a text or a pattern. Returns all it said since last time. */
  async function hear(words) {
    const matches = (all) => (typeof words === 'string' ? all.includes(words) : words.test(all));
    await program.until(
      () => `Orca to say ${words}. It said "${spoken()}"`,
      () => matches(spoken()),
    );
    await comeToRest();
    const all = spoken();
    unheard = '';
    return all;
  }

  return {
    logFile,
    hear,
    /** Clicks an element through the accessibility bus, and waits as `hear` does. */
    async activate(id, words) {
      await session.run('python3', ACTIVATE, id);
      return hear(words);
    },
    /** Presses a key or a chord, such as `Shift+Tab`, and waits as `hear` does. */
    async press(chord, words) {
      await keyboard.press(chord);
      return hear(words);
    },
  };
}
