import { provideZoneChangeDetection, provideZonelessChangeDetection, signal } from '@angular/core';
import { STATE } from './app';

/** An object whose fields are each read from, and written to, a signal. */
export function live(first) {
  const state = {};
  for (const [field, value] of Object.entries(first)) {
    const get = signal(value);
    Object.defineProperty(state, field, { get, set: get.set });
  }
  return state;
}

export const providersFor = (state) => [
  HAS_ZONES ? provideZoneChangeDetection() : provideZonelessChangeDetection(),
  { provide: STATE, useValue: state },
];
