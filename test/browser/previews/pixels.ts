import { PNG } from 'pngjs';

export const screenshotOf = async (page) =>
  PNG.sync.read(Buffer.from(await page.screenshot({ captureBeyondViewport: false })));

/** For each pixel of an area, how far it is from the one so far to its right, from 0 to 255. */
function gapsIn({ data, width: stride }, { x, y, width, height }, right) {
  const gaps = [];
  for (let row = Math.floor(y); row < y + height; row++) {
    for (let column = Math.floor(x); column < x + width; column++) {
      const at = (row * stride + column) * 4;
      const gap = (channel) => Math.abs(data[at + channel] - data[at + right * 4 + channel]);
      gaps.push(Math.max(gap(0), gap(1), gap(2)));
    }
  }
  return gaps;
}

/**
 * Says how two areas differ, if by more than two ways of smoothing the same edges do: in a few
 * pixels by much, as when a mark is missing, or in many by a little, as when a tint is wrong.
 */
export function difference(picture, area, right) {
  const gaps = gapsIn(picture, area, right);
  const strong = gaps.filter((gap) => gap > 72).length;
  const faint = gaps.filter((gap) => gap > 4).length;
  if (strong > 4 || faint > gaps.length / 25)
    return `${strong} strong and ${faint} faint, of ${gaps.length}`;
}
