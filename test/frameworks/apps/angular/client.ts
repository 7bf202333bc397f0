import { VERSION } from '@angular/core';
import { bootstrapApplication, provideClientHydration } from '@angular/platform-browser';
import { expose } from '../shared';
import { App } from './app';
import { live, providersFor } from './providers';

expose((root, first, hydrates) => {
  const state = live(first);
  if (!hydrates) root.append(document.createElement('test-app'));
  const providers = [providersFor(state), hydrates ? provideClientHydration() : []];
  bootstrapApplication(App, { providers });
  return (changes) => void Object.assign(state, changes);
}, VERSION.full);
