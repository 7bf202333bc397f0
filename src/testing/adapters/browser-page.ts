import { type Saves, verdictOn } from './saves';

type Key = 'Control' | 'Shift' | 'Alt' | 'Meta' | 'Escape';

/** What Playwright's page and Puppeteer's have in common. */
export interface BrowserPage {
  goto(url: string): Promise<unknown>;
  evaluate(script: string): Promise<unknown>;
  readonly mouse: {
    move(x: number, y: number): Promise<void>;
    down(): Promise<void>;
    up(): Promise<void>;
  };
  readonly keyboard: { down(key: Key): Promise<void>; up(key: Key): Promise<void> };
}

export type Modifier = Exclude<Key, 'Escape'>;

interface Request {
  method(): string;
  url(): string;
  postData(): unknown;
}

interface PlaywrightRoute {
  request(): Request;
  fallback(): Promise<void>;
  abort(): Promise<void>;
  fulfill(response: object): Promise<void>;
}

interface PlaywrightPage {
  route(url: string, handler: (route: PlaywrightRoute) => unknown): Promise<unknown>;
  unroute(url: string, handler: (route: PlaywrightRoute) => unknown): Promise<unknown>;
}

interface PuppeteerRequest extends Request {
  isInterceptResolutionHandled(): boolean;
  continue(overrides: object, priority: number): Promise<void>;
  abort(): Promise<void>;
  respond(response: object): Promise<void>;
}

interface PuppeteerPage {
  setRequestInterception(isOn: boolean): Promise<void>;
  on(event: 'request', handler: (request: PuppeteerRequest) => unknown): unknown;
  off(event: 'request', handler: (request: PuppeteerRequest) => unknown): unknown;
}

const SERVER_ERROR = { status: 500, contentType: 'application/json', body: '{}' };

function bodyOf(request: Request): unknown {
  try {
    return request.postData();
  } catch {
    // Puppeteer cannot give it in Firefox.
    return undefined;
  }
}

/**
 * Has a page's saves wait for the case. One that succeeds goes on to whatever would have answered
 * it. Returns the undo.
 */
export async function holdRequests(
  page: BrowserPage,
  url: string | RegExp,
  saves: Saves,
): Promise<() => Promise<unknown>> {
  const ask = (request: Request) =>
    verdictOn(saves, url, {
      method: request.method(),
      url: request.url(),
      body: bodyOf(request),
    });

  if ('route' in page) {
    const playwright = page as BrowserPage & PlaywrightPage;
    const handle = async (route: PlaywrightRoute): Promise<void> => {
      const verdict = await ask(route.request());
      if (verdict === 'succeeds') return route.fallback();
      return verdict === 'fails' ? route.abort() : route.fulfill(SERVER_ERROR);
    };
    await playwright.route('**/*', handle);
    return () => playwright.unroute('**/*', handle);
  }

  const puppeteer = page as BrowserPage & PuppeteerPage;
  const handle = async (request: PuppeteerRequest): Promise<void> => {
    const verdict = await ask(request);
    if (request.isInterceptResolutionHandled()) return;
    if (verdict === 'succeeds') return request.continue({}, 0);
    return verdict === 'fails' ? request.abort() : request.respond(SERVER_ERROR);
  };
  await puppeteer.setRequestInterception(true);
  puppeteer.on('request', handle);
  return async () => {
    await puppeteer.setRequestInterception(false);
    puppeteer.off('request', handle);
  };
}
