// Runs in the page, before its own scripts: does what the test asks, and reports what is thrown.
const socket = new WebSocket(`ws://${location.host}${location.pathname}`);
const loaded = new Promise((resolve) => addEventListener('load', resolve));
const opened = new Promise((resolve) => socket.addEventListener('open', resolve));
const send = (message) => opened.then(() => socket.send(JSON.stringify(message)));

socket.addEventListener('message', async ({ data }) => {
  const { id, code } = JSON.parse(data);
  await loaded;
  try {
    await send({ id, value: await new Function(`return ${code}`)() });
  } catch (error) {
    send({ id, error: String(error) });
  }
});

addEventListener('error', ({ message }) => send({ thrown: message }));
addEventListener('unhandledrejection', ({ reason }) => send({ thrown: String(reason) }));

for (const type of ['pointermove', 'mousemove', 'dragover']) {
  const note = ({ clientX, clientY }) => {
    window.mouseSeenAt = [clientX, clientY].map(Math.round);
  };
  addEventListener(type, note, { capture: true, passive: true });
}
