import { createDriver } from 'dragchart';
import { enableClipboard, enableNativeDrags } from 'dragchart/native';
import { describe, expect, it } from 'vitest';

describe.each([
  ['enableNativeDrags', enableNativeDrags],
  ['enableClipboard', enableClipboard],
])('%s', (_, enable) => {
  it('does no harm on a server', () => {
    expect(() => enable()()).not.toThrow();
  });

  it.each([
    [{ onEnd: 1 }, /onEnd is 1/],
    [{ maxFiles: 0 }, /maxFiles is 0/],
    [{ maxSize: Number.NaN }, /maxSize is NaN/],
    [{ timeout: Infinity }, /timeout is Infinity/],
    [{ host: createDriver() }, /host is no DOM host/],
  ])('refuses bad options (%#)', (options, message) => {
    expect(() => enable(options)).toThrow(message);
  });
});
