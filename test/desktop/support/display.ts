import { findProgram } from '../../../.ci/desktop.mjs';

async function startScreen(session) {
  // With `-displayfd` Xvfb picks a free display, and prints its number once it is ready.
  const args = ['-displayfd', '1', '-screen', '0', '1280x800x24', '-nolisten', 'tcp', '-noreset'];
  // SIGTERM lets it remove its socket.
  const screen = session.start(findProgram('Xvfb'), args, { stopWith: 'SIGTERM' });
  session.env.DISPLAY = `:${await screen.until('Xvfb', () => screen.lines[0])}`;
}

async function startBus(session) {
  // No service folder is named, so the bus starts nothing that could outlive the session.
  const config = session.write(
    'bus.conf',
    `<busconfig>
      <type>session</type>
      <listen>unix:dir=${session.home}</listen>
      <policy context="default">
        <allow own="*"/>
        <allow send_destination="*"/>
        <allow receive_sender="*"/>
      </policy>
    </busconfig>`,
  );
  const args = ['--nofork', '--print-address', `--config-file=${config}`];
  const bus = session.start(findProgram('dbus-daemon'), args);
  session.env.DBUS_SESSION_BUS_ADDRESS = await bus.until('D-Bus', () => bus.lines[0]);
}

async function startWindowManager(session) {
  // It binds no key and no button, so that all input reaches the programs.
  const config = session.write(
    'openbox.xml',
    `<openbox_config xmlns="http://openbox.org/3.4/rc">
      <keyboard/>
      <mouse/>
      <applications><application class="*"><decor>no</decor></application></applications>
    </openbox_config>`,
  );
  const args = ['--sm-disable', '--config-file', config, '--startup', 'echo ready'];
  const manager = session.start(findProgram('openbox'), args);
  await manager.until('openbox', () => manager.lines.includes('ready'));
}

/** Gives a session a screen of 1280 by 800 pixels, a D-Bus and a window manager. */
export async function startDisplay(session) {
  await Promise.all([startScreen(session), startBus(session)]);
  await startWindowManager(session);
}
