import { bootstrapApplication, provideClientHydration } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { initial } from '../shared';
import { App } from './app';
import { live, providersFor } from './providers';

/** What Angular puts in the body beside the app, and looks for when it hydrates. */
export let head = '';

export async function html() {
  const providers = [
    providersFor(live(initial)),
    provideServerRendering(),
    provideClientHydration(),
  ];
  const page = await renderApplication(
    (context) => bootstrapApplication(App, { providers }, context),
    { document: '<test-app></test-app>' },
  );
  const [, before, app, after] = page.match(/(<body>.*?)(<test-app.*<\/test-app>)(.*)<\/body>/s);
  head = before + after;
  return app;
}
