export const SVG = 'http://www.w3.org/2000/svg';

/** HTML elements whose tag matters to their looks, and which do nothing when they are made. */
const KEPT_TAGS =
  /^(img|input|textarea|select|option|optgroup|button|progress|meter|fieldset|legend|w?br|t[dh])$/;
const KEPT_ATTRIBUTES =
  /^(type|placeholder|min|max|step|low|high|optimum|value|multiple|size|disabled|label|alt|lang|(col|row)span)$/;
const DROPPED_ATTRIBUTES = /^(id|name|class|style|tabindex|autofocus|on.*|data-.*)$/;
/** What is shown as a picture of itself, or blank. A blob's URL may have been revoked by now. */
const PAINTED = 'canvas,video,audio,iframe,embed,object,img[src^="blob:"]';
/** A photograph is slow to paint at its full size. */
const LONGEST_SIDE = 2048;

function paint(from: Element, canvas: HTMLCanvasElement): void {
  const { naturalWidth, naturalHeight, videoWidth, videoHeight, width, height } =
    from as HTMLImageElement & HTMLVideoElement;
  const across = naturalWidth ?? videoWidth ?? width;
  const down = naturalHeight ?? videoHeight ?? height;
  if (!from.matches('canvas,video,img') || !across || !down) return;
  const scale = Math.min(1, LONGEST_SIDE / Math.max(across, down));
  canvas.width = across * scale;
  canvas.height = down * scale;
  canvas.getContext('2d')?.drawImage(from as HTMLImageElement, 0, 0, canvas.width, canvas.height);
}

/** An empty element that shows what this one holds, and runs nothing. */
export function blankOf(from: Element, document: Document): HTMLElement {
  const { localName, namespaceURI } = from;
  const { poster, played, currentSrc } = from as HTMLVideoElement;
  const showsPoster = localName === 'video' && poster && !played?.length;
  const isHtml = !/svg|Math/.test(`${namespaceURI}`);
  const kept = KEPT_TAGS.test(localName) ? localName : 'div';
  const tag = showsPoster ? 'img' : from.matches(PAINTED) ? 'canvas' : kept;
  const to = document.createElementNS(namespaceURI, isHtml ? tag : localName) as HTMLElement;
  for (const attribute of from.attributes) {
    const { name } = attribute;
    const isKept = isHtml ? KEPT_ATTRIBUTES.test(name) : !DROPPED_ATTRIBUTES.test(name);
    // A node, as the markup of a framework may have names that `setAttribute` refuses.
    if (isKept) to.setAttributeNodeNS(attribute.cloneNode() as Attr);
  }
  if (tag === 'canvas') paint(from, to as HTMLCanvasElement);
  else if (tag === 'img') to.setAttribute('src', showsPoster ? poster : currentSrc);
  else if (/^(input|textarea|option)$/.test(tag)) {
    const { value, checked, indeterminate, files, selected } = from as HTMLInputElement &
      HTMLOptionElement;
    Object.assign(to, files ? { files } : { value, checked, indeterminate, selected });
  }
  return to;
}
