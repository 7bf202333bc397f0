import { type Announcement, keepFocus, labelOf, type Target } from '../../dom/internal';
import { lineage } from '../../dom/page/tree';
import { attempt } from '../../driver/attempt';
import { type Effect, isEffect } from '../../protocol/effects';
import { offer } from '../../protocol/exchange';
import type { Format } from '../../protocol/formats';
import type { Outcome } from '../../protocol/outcome';
import { aimAt, dragOnce } from '../deliver';
import { captureDrop, formatsOf } from '../read-transfer';
import type { Setting } from '../setting';
import { readTicket, ticketTypeOf } from '../ticket';
import { Visit } from '../visit';
import { announce } from './announce';
import type { Clipping } from './clipping';
import { targetsAround } from './focus';

/** How long the window that made a cut has to answer. It may have been closed. */
const PATIENCE = 1000;

/** Asks the window that made a cut whether it would still hear of a move. */
function askSource(ticketType: string, onCancel: () => void): Promise<Visit> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(visit), PATIENCE);
    const visit: Visit = new Visit(ticketType, onCancel, () => {
      clearTimeout(timer);
      resolve(visit);
    });
  });
}

/** One paste, as a drag to the target around the focus. */
export class Paste {
  private place: Partial<Announcement> = {};
  /** Where the focus can go if it is lost. */
  private readonly surroundings: Element[];

  constructor(
    private readonly setting: Setting,
    private readonly focused: Element,
  ) {
    this.surroundings = lineage(focused).filter((outer) => !outer.matches('html,body'));
  }

  /** Drags this page's own cut or copy from its source. Returns whether a target may take it. */
  takeOriginal({ original, effects, isCut }: Clipping): boolean {
    const cut = isCut ? original.elements : [];
    // What went into itself would be deleted with itself.
    const isOutsideCut = ({ element }: Target): boolean =>
      !lineage(element).some((outer) => cut.includes(outer));
    const targets = this.targetsFor(original.formats).filter(isOutsideCut);
    if (!targets.length) return false;
    original.drag(effects, () => this.drop(targets)).then((outcome) => this.finish(outcome));
    return true;
  }

  /** Drags what the clipboard holds. Returns whether a target may take it. */
  takeContent(transfer: DataTransfer, isOwn: boolean): boolean {
    const formats = formatsOf(transfer);
    if (!this.targetsFor(formats).length) return false;
    const { host, options, report } = this.setting;
    const { driver } = host;
    const render = captureDrop(transfer, options);
    const offers = formats.map((format) => offer(format, render));
    const ticketType = ticketTypeOf(transfer);
    const { secret, effects = ['copy'] } = readTicket(transfer);
    let dragId: string | null = null;

    const run = async (allowed: readonly Effect[], visit?: Visit): Promise<void> => {
      let isDropped = false;
      const steer = (): void =>
        this.drop(this.targetsFor(formats), (effect) => {
          isDropped = true;
          dragId = driver.getSnapshot().dragId;
          visit?.dropped(effect);
        });
      const outcome: Outcome = allowed.length
        ? await dragOnce(driver, { offers, effects: allowed }, steer)
        : { result: 'none', reason: 'no-shared-effect', sourceId: '' };
      if (isDropped) visit?.end(outcome);
      else visit?.part('leave');
      this.finish(outcome);
      if (options.onEnd) attempt(() => options.onEnd?.(outcome), report);
      else if (outcome.result === 'error') report(outcome.error);
    };

    const asCopy = effects.filter((effect) => effect !== 'move');
    if (!ticketType || isOwn || !effects.includes('move')) run(asCopy);
    else {
      askSource(ticketType, () => dragId && driver.cancel(dragId)).then((visit) => {
        visit.secret = secret;
        if (visit.effects?.includes('move')) return run(visit.effects, visit);
        visit.part('leave');
        return run(asCopy);
      });
    }
    return true;
  }

  private targetsFor(formats: readonly Format[]): Target[] {
    return targetsAround(this.setting.host.driver, this.focused, formats);
  }

  /** `onRelease` is called if a target agrees, before any of its code has the data. */
  private drop(targets: readonly Target[], onRelease?: (effect: Effect) => void): void {
    const { driver } = this.setting.host;
    const target = aimAt(driver, targets, this.focused);
    // Before the drop adds the item's own text to the target's.
    this.place = { target: labelOf(target), ...target?.extension?.place() };
    const { effect } = driver.getSnapshot();
    if (effect !== 'none') onRelease?.(effect);
    driver.drop();
  }

  private finish({ result }: Outcome): void {
    const { focused, place } = this;
    const { host } = this.setting;
    if (!isEffect(result)) announce(host, focused, 'notPasted', place);
    else announce(host, focused, 'pasted', { ...place, effect: result });
    // An app that renders the change may move the focused row, which loses the focus.
    keepFocus(focused.ownerDocument, () => this.surroundings, host.newCleanup());
  }
}
