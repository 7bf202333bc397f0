import { createServer as createHttpServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { build } from 'esbuild';
import { afterAll, beforeAll } from 'vitest';
import { BUGS } from '../../testing/apps/bugs';
import { plant } from '../../testing/apps/plant';
import { COLUMNS, createServer, TASKS } from '../../testing/apps/server';

const root = join(import.meta.dirname, '../../..');
const STYLE = `main { display: flex; gap: 40px; padding: 80px 40px } section, #tasks { width: 150px }
  ul, ol { min-height: 200px; margin: 0; padding: 4px 4px 30px; list-style: none; background: #eee }
  li { margin-bottom: 8px; padding: 10px; background: #cde } p { margin: 0 }`;

async function pageOf(app, bug) {
  const [, , , ...edits] = BUGS[app].find(([name]) => name === bug) ?? [];
  const initial = JSON.stringify(app.endsWith('list') ? TASKS : COLUMNS);
  const contents = `${plant(app, edits).replace(/export default function \w+/, 'function App')}
    import { createRoot } from 'react-dom/client';
    createRoot(document.querySelector('main')).render(<App initial={${initial}} save={window.save} />);`;
  const { outputFiles } = await build({
    stdin: { contents, loader: 'tsx', resolveDir: root },
    tsconfig: join(root, 'tsconfig.json'),
    define: { 'process.env.NODE_ENV': '"production"' },
    jsx: 'automatic',
    bundle: true,
    minify: true,
    write: false,
  });
  return `<!doctype html><meta charset="utf-8"><style>${STYLE}</style><main></main>
    <script>${outputFiles[0].text}</script>`;
}

/** Serves each React app at `/name`, or `/name?bug=...`. Loading one resets the server's board. */
export function useApps() {
  const apps = {};
  const pages = new Map();
  let api = createServer();
  const server = createHttpServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, apps.url);
    const app = pathname.slice(1);
    if (pathname === '/api/titles') return response.end(JSON.stringify(api.titles()));
    if (pathname.startsWith('/api/')) return response.end(api.answer(await text(request)));
    if (!BUGS[app]) return response.writeHead(204).end();
    if (!pages.has(request.url)) pages.set(request.url, pageOf(app, searchParams.get('bug')));
    api = createServer();
    response.writeHead(200, { 'content-type': 'text/html' }).end(await pages.get(request.url));
  });
  beforeAll(async () => {
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    apps.url = `http://127.0.0.1:${server.address().port}`;
  });
  afterAll(() => {
    server.closeAllConnections();
    server.close();
  });
  return apps;
}
