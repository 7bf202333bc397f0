import type { Rect } from '../../protocol/geometry';
import { minus, shifted } from '../geometry/boxes';
import { bodyRowsOf } from '../geometry/columns';
import type { Picture, Place } from '../geometry/geometry';
import type { Member, Plan } from '../plan';
import type { Rows } from '../rows';
import type { Slide } from './slider';

/** Where a dragged item sets out from, if not from where it is seen. That is then used up. */
function takeOff(
  { ruler }: Picture,
  { guest, box }: Place,
  member: Member | undefined,
): { start?: Rect; isFlying: boolean } {
  const flight = member?.flight && ruler.fromViewport(member.flight);
  if (member) member.flight = undefined;
  // A preview that glides home aims at its row, which must be there already.
  const isAwaited = member && !guest && member.plan.phase === 'hover';
  return { start: isAwaited ? box : flight, isFlying: !!flight };
}

/** A box of a dragged item, at the depth that it is to have in a tree. */
export function indented(box: Rect, member: Member | undefined): Rect {
  const x = member?.plan.nesting?.shiftOf(member);
  return x ? shifted(box, { x, y: 0 }) : box;
}

/** All that must move for a list to look like a picture. `leaving` are the plans that lift from it. */
export function slidesFor(picture: Picture, rows: Rows, leaving: readonly Plan[]): Slide[] {
  const { ruler, boxes, places, children, seen } = picture;
  const { list } = ruler;
  const slides: Slide[] = [];
  const unplaced = new Map<number, Member>();
  for (const { to, members } of leaving) {
    for (const member of to ? [] : members) unplaced.set(member.index, member);
  }

  for (const place of places) {
    const { row, guest, box } = place;
    const standIn = guest?.standIn?.element;
    if (!row && standIn?.ownerDocument !== list.ownerDocument) continue;
    const { start, isFlying } = takeOff(picture, place, guest ?? (row && unplaced.get(row.index)));
    if (!row) {
      slides.push({
        id: guest,
        element: standIn as Element,
        lies: indented(box, guest),
        to: indented(box, guest),
        from: start,
        isFlying,
      });
      continue;
    }
    for (const [n, [element, lies]] of [...ruler.partsOf(row.element)].entries()) {
      const to = indented(boxes.get(element) ?? lies, guest);
      const from = start && shifted(to, minus(start, box));
      slides.push({ id: `${n} ${row.id}`, element, lies, to, from, isFlying });
    }
  }
  for (const child of children) {
    for (const [element, lies] of rows.of(child) ? [] : ruler.partsOf(child)) {
      slides.push({ id: element, element, lies, to: boxes.get(element) ?? lies });
    }
  }
  // The cells of a table go with the headers of their columns.
  for (const cells of bodyRowsOf(list, seen)) {
    for (const [n, [element, header]] of [...cells].entries()) {
      const [lies, from, to] = [ruler.boxOf(element), ruler.boxOf(header), boxes.get(header)];
      if (!lies || !from || !to) continue;
      const rank = n - [...cells.values()].indexOf(header);
      const row = rows.of(header);
      const id = row ? `cell ${Math.round(lies.y)} ${rank} ${row.id}` : element;
      slides.push({ id, element, lies, to: shifted(lies, { x: to.x - from.x, y: 0 }) });
    }
  }
  return slides;
}
