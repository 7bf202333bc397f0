import { newId, type Source } from '../../dom/internal';
import { Cleanup } from '../../dom/page/cleanup';
import { text } from '../../protocol/built-in-formats';
import { DEFAULT_SOURCE_EFFECTS, type DropEffect, type Effect } from '../../protocol/effects';
import { Channel } from '../channel';
import { dropOutside } from '../outside';
import type { Setting } from '../setting';
import { newTicketType, randomKey, ticketTypeOf } from '../ticket';
import { Verdict } from '../verdict';
import { writeTexts } from '../write-transfer';
import { markCut } from './cut-marks';
import { Original } from './original';

/** Windows of one origin say here that the clipboard has new content. */
const NEWS = 'application/x-dragchart-1.clipboard';

/** Tells the windows that have a cut that it is no longer on the clipboard. */
export function tellOfNewContent(): void {
  const channel = new Channel(NEWS, () => {});
  channel.post({ type: 'cancel' });
  channel.close();
}

/** The effects that a source's cut or copy can come to, the best first. None means that it cannot. */
export function effectsOf({ options }: Source, isCut: boolean): Effect[] {
  const { effects = DEFAULT_SOURCE_EFFECTS } = options;
  const kept = (['copy', 'link'] as const).filter((effect) => effects.includes(effect));
  if (!isCut) return kept;
  return effects.includes('move') ? ['move', ...kept] : [];
}

/** What this page has put on the clipboard, for as long as that is there. */
export class Clipping {
  private readonly ticketType = newTicketType();
  readonly original: Original;
  isCut: boolean;
  /** Its original has moved, so a paste has only the clipboard's text to go by. */
  private isSpent = false;
  /** It is no longer on the clipboard. */
  private isEnded = false;
  private readonly secret = randomKey();
  private readonly outsideId = newId('native');
  private readonly allEffects: readonly Effect[];
  private readonly cleanup: Cleanup;
  private readonly marks = new Cleanup();
  /** The one that waits for a paste in another window. One that has heard of a paste sees it out. */
  private verdict: Verdict | undefined;

  /** Call it during `cut` or `copy`. It throws if the source's `offers` does. */
  constructor(
    private readonly setting: Setting,
    source: Source,
    event: ClipboardEvent,
  ) {
    const { host } = setting;
    const { ticketType } = this;
    this.isCut = event.type === 'cut';
    const effects = effectsOf(source, this.isCut);
    const ids = { dragId: ticketType, sourceId: source.id, targetId: this.outsideId };
    this.allEffects = effects;
    this.original = new Original(host, source, {
      ...ids,
      effect: effects[0] as Effect,
      x: 0,
      y: 0,
    });
    this.writeTo(event.clipboardData as DataTransfer);

    this.cleanup = host.newCleanup();
    this.cleanup.add(() => {
      this.isEnded = true;
      this.spend();
      this.verdict?.close();
    });
    const news = new Channel(NEWS, this.cleanup.run);
    news.post({ type: 'cancel' });
    this.cleanup.add(news.close);
    // By a paste or by a drag.
    const unsubscribe = host.driver.subscribeToOutcomes?.(({ sourceId, result }) => {
      if (sourceId === source.id && result === 'move') this.spend();
    });
    if (unsubscribe) this.cleanup.add(unsubscribe);
    if (!this.isCut) return;
    markCut(() => this.original.elements, this.marks);
    this.awaitOtherWindows();
  }

  /** What a paste of the original could come to. */
  get effects(): readonly Effect[] {
    return this.allEffects.filter((effect) => this.isCut || effect !== 'move');
  }

  get canBeDragged(): boolean {
    return !this.isSpent && this.effects.length > 0 && this.original.isAvailable;
  }

  writeTo(transfer: DataTransfer): DataTransfer {
    const { secret, allEffects: effects } = this;
    const copies = writeTexts(transfer, this.original.texts);
    transfer.setData(this.ticketType, JSON.stringify({ secret, copies, effects }));
    return transfer;
  }

  /**
   * Whether a paste is of this. A clipboard may keep only the plain text, as that of a headless
   * Firefox does, and then that text must tell.
   */
  isIn(transfer: DataTransfer): boolean {
    const ticketType = ticketTypeOf(transfer);
    if (ticketType) return ticketType === this.ticketType;
    const [, plain = ''] = [...this.original.texts].find(([{ name }]) => name === text.name) ?? [];
    const isBare = transfer.types.every((type) => type === text.name);
    return isBare && transfer.getData(text.name) === plain;
  }

  /** Makes a copy of a cut. */
  uncut(): void {
    this.isCut = false;
    this.marks.run();
  }

  end(): void {
    this.cleanup.run();
  }

  private spend(): void {
    this.isSpent = true;
    this.uncut();
  }

  private awaitOtherWindows(): void {
    const promised = (): readonly Effect[] => (this.canBeDragged ? this.effects : []);
    const verdict: Verdict = new Verdict(this.setting, {
      ticketType: this.ticketType,
      secret: this.secret,
      get effects() {
        return promised();
      },
      trustsForeignMove: () => false,
      release: (effect) => void this.handOver(verdict, effect),
    });
    this.verdict = verdict;
  }

  /** Another window's receiver has been given the cut. */
  private async handOver(verdict: Verdict, effect: DropEffect): Promise<void> {
    const { original, effects, outsideId: id } = this;
    const outside = { id, formats: [...original.texts.keys()], effects, verdict };
    const steer = (): void => dropOutside(this.setting.host.driver, outside, effect);
    this.verdict = undefined;
    const { result } = await (this.canBeDragged ? original.drag(effects, steer) : verdict.word);
    verdict.close();
    if (result === 'move') this.spend();
    // After a failure the user can paste again.
    if (!this.isEnded) this.awaitOtherWindows();
  }
}
