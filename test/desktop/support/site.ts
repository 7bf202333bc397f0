import { createServer } from 'node:http';
import { WebSocketServer } from 'ws';
import { bundle } from '../../browser/support/serve';
import { until } from './until';

/** Calls functions in a page, through its agent's socket. Arguments and results are JSON. */
function connect(socket, thrown) {
  const answers = new Map();
  let lastId = 0;
  socket.on('error', () => socket.terminate());
  socket.on('message', (data) => {
    const message = JSON.parse(data);
    if ('thrown' in message) thrown.push(message.thrown);
    else answers.set(message.id, message);
  });
  return async function evaluate(run, ...args) {
    const id = ++lastId;
    socket.send(JSON.stringify({ id, code: `(${run})(...${JSON.stringify(args)})` }));
    const { value, error } = await until(`the page to run ${run}`, () => answers.get(id));
    if (error) throw new Error(`In the page: ${error}`);
    return value;
  };
}

/**
 * Serves pages that load `entry`, on loopback. No browser's own remote control is used: WebKit's
 * differs from the rest, and a page under one is not treated quite like any other.
 */
export async function startSite(entry) {
  const agent = await bundle(new URL('./agent.page.ts', import.meta.url));
  const documents = new Map([
    ['/agent.js', agent],
    ['/entry.js', await bundle(entry)],
  ]);
  const connections = new Map();
  const thrown = [];

  // It is Firefox's proxy too, and passes nothing on.
  const server = createServer(({ url }, response) => {
    const type = url.endsWith('.js') ? 'text/javascript' : 'text/html';
    response.writeHead(documents.has(url) ? 200 : 404, { 'content-type': `${type};charset=utf-8` });
    response.end(documents.get(url));
  });
  const sockets = new WebSocketServer({ server });
  sockets.on('connection', (socket, { url }) => connections.set(url, connect(socket, thrown)));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address();

  return {
    port,
    /** What the pages have thrown. */
    thrown,
    /** Adds a page. Its `evaluate` is there once a browser has opened it. */
    publish(html) {
      const path = `/${documents.size}`;
      const title = `Test page ${documents.size}`;
      const head = `<title>${title}</title><script src="/agent.js"></script>`;
      const body = `<body style="margin:0">${html}<script src="/entry.js"></script>`;
      documents.set(path, `<!doctype html><html lang="en">${head}${body}`);
      return { url: `http://127.0.0.1:${port}${path}`, title, link: () => connections.get(path) };
    },
    close() {
      for (const socket of sockets.clients) socket.terminate();
      server.closeAllConnections();
      server.close();
    },
  };
}
