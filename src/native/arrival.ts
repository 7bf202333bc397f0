import { newId } from '../dom/internal';
import { Cleanup } from '../dom/page/cleanup';
import type { PointerInput } from '../driver/input';
import type { Effect } from '../protocol/effects';
import { type DropInfo, type Offer, offer } from '../protocol/exchange';
import { type Keymap, resolveKeymap } from '../protocol/keymaps';
import type { CancelReason, Outcome } from '../protocol/outcome';
import { effectsIn } from './effect-allowed';
import { draggedElement } from './page-drag';
import type { Passage } from './passage';
import { captureDrop, formatsOf } from './read-transfer';
import type { Setting } from './setting';
import { readTicket, ticketTypeOf } from './ticket';
import { Visit } from './visit';

/**
 * After this long with no event, the drag is taken to have gone. The standard has `dragover` repeat
 * about every 350 ms, but Firefox on X11 sends none while the pointer is still.
 */
const SILENCE = 5000;

/**
 * How long a drag outlasts the mouse's return. On X11, Chromium and WebKit send a `pointermove` with
 * no button just before another program's `drop`.
 */
const LATE_DROP = 500;

const signatureOf = (transfer: DataTransfer): string =>
  JSON.stringify([transfer.effectAllowed, ...transfer.types]);

/** A drag from outside the host, which the driver knows as a source that lasts for that drag. */
export class Arrival implements Passage {
  sourceId = '';
  isPromised = false;
  private readonly signature: string;
  private readonly offers: readonly Offer[];
  private readonly allowed: readonly Effect[];
  private readonly visit: Visit | undefined;
  /** The drag on the driver, until it ends. Unless it is `confirmed`, it can never be a move. */
  private drag: { id: string; confirmed: boolean; outcome: Promise<Outcome> } | undefined;
  /** It has ended in hand and not by our doing, so it is not to start again. */
  private isCalledOff = false;
  private isRestarting = false;
  private render: ((drop: DropInfo) => unknown) | undefined;
  private stopTimer: (() => void) | undefined;
  /** The wait for a late drop, while there is one. */
  private losing: Cleanup | undefined;

  constructor(
    private readonly setting: Setting,
    event: DragEvent,
    private readonly onOver: () => void,
  ) {
    const transfer = event.dataTransfer as DataTransfer;
    const ticketType = ticketTypeOf(transfer);
    this.signature = signatureOf(transfer);
    const { element } = setting.pageDrag;
    this.offers = [
      ...formatsOf(transfer).map((format) => offer(format, (drop) => this.render?.(drop))),
      ...(element ? [offer(draggedElement, element)] : []),
    ];
    // A `DataTransfer` that a script has made, as test tools do, begins as `none`.
    const isMade = !event.isTrusted && transfer.effectAllowed === 'none';
    this.allowed = effectsIn(isMade ? 'uninitialized' : transfer.effectAllowed);
    this.visit = ticketType ? new Visit(ticketType, () => this.callOff()) : undefined;
  }

  owns(transfer: DataTransfer): boolean {
    return signatureOf(transfer) === this.signature;
  }

  wake(isDrop: boolean): void {
    this.stopTimers();
    // Only the highlight goes: where a still pointer sends nothing, the drag may yet be dropped.
    this.stopTimer = this.setting.later(SILENCE, () => this.putDown('pointer-lost'));
    if (this.drag && !this.setting.isInHand(this.sourceId)) this.isCalledOff = true;
    if (this.isCalledOff) return;
    // A drag's effects are fixed at its start. At the drop, the user has not seen the new ones.
    this.isRestarting = !!this.visit?.effects && !this.drag?.confirmed && !isDrop;
    if (this.isRestarting) this.putDown('requested');
    this.isRestarting = false;
    if (!this.setting.host.hasDragInHand) this.start();
  }

  drop(at: PointerInput, transfer: DataTransfer): void {
    const { setting, visit, drag } = this;
    const { driver } = setting.host;
    this.finish();
    if (visit) visit.secret = readTicket(transfer).secret;
    if (!drag || !setting.isInHand(this.sourceId)) {
      visit?.end({ result: 'none' });
      return;
    }
    this.render = captureDrop(transfer, setting.options);
    const { effect } = driver.getSnapshot();
    // Before the target's code, which may block for longer than a source waits in ignorance.
    if (effect !== 'none') visit?.dropped(effect);
    driver.pointerUp(at);
    drag.outcome.then((outcome) => visit?.end(outcome));
  }

  leave(wasDropped: boolean): void {
    const { driver } = this.setting.host;
    if (wasDropped && this.setting.isInHand(this.sourceId)) {
      driver.moveTo(null);
      driver.drop();
    }
    this.close('leave', 'pointer-lost');
  }

  lose(isCertain: boolean): void {
    const giveUp = (): void => this.close(this.isPromised ? 'close' : 'leave', 'pointer-lost');
    if (isCertain) giveUp();
    else if (!this.losing) {
      this.losing = new Cleanup();
      this.losing.after(LATE_DROP, giveUp);
    }
  }

  stop(): void {
    this.close(this.isPromised ? 'close' : 'leave', 'requested');
  }

  private start(): void {
    const { setting, offers, allowed } = this;
    const { driver, settings } = setting.host;
    const confirmed = this.visit?.effects;
    // The browser passes our `dropEffect` on at the release, before any receiver has run.
    const effects =
      confirmed?.filter((effect) => allowed.includes(effect)) ??
      allowed.filter((effect) => effect !== 'move');
    if (!effects.length || !offers.length) return;
    const keymap: Keymap = {
      effect(modifiers) {
        const asked = resolveKeymap(settings.keymap).effect(modifiers);
        return asked === 'move' && !confirmed ? 'copy' : asked;
      },
    };
    this.sourceId = newId('native');
    const source = driver.addSource({
      id: this.sourceId,
      effects,
      keymap,
      offers,
      onEnd: (outcome) => {
        const { onEnd } = setting.options;
        source.remove();
        if (!onEnd && outcome.result === 'error') setting.report(outcome.error);
        return this.isRestarting || onEnd?.(outcome);
      },
    });
    const outcome = driver.start(this.sourceId);
    this.drag = { id: driver.getSnapshot().dragId ?? '', confirmed: !!confirmed, outcome };
  }

  private callOff(): void {
    this.isCalledOff = true;
    if (this.drag) this.setting.host.driver.cancel(this.drag.id);
  }

  private putDown(reason: CancelReason): void {
    if (!this.drag || !this.setting.isInHand(this.sourceId)) return;
    this.setting.host.driver.cancel(this.drag.id, reason);
    this.drag = undefined;
  }

  private close(parting: 'leave' | 'close', reason: CancelReason): void {
    this.finish();
    this.putDown(reason);
    this.visit?.part(parting);
  }

  private stopTimers(): void {
    this.stopTimer?.();
    this.losing?.run();
    this.losing = undefined;
  }

  private finish(): void {
    this.stopTimers();
    this.onOver();
  }
}
