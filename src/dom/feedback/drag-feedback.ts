import type { DragSnapshot } from '../../driver/snapshots';
import { DEFAULT_SOURCE_EFFECTS, type DropEffect } from '../../protocol/effects';
import type { Point } from '../../protocol/geometry';
import type { CancelReason, Outcome } from '../../protocol/outcome';
import { handleOf } from '../handle';
import { Cleanup } from '../page/cleanup';
import { boundsOf, middleOf } from '../page/coordinates';
import { focusedIn, lineage } from '../page/tree';
import type { Source, Target } from '../registered';
import type { Registry } from '../registry';
import type { Announcer } from './announcer';
import { keepFocus } from './focus';
import { FocusMode } from './focus-mode';
import { labelOf } from './labels';
import { type Announcement, english, optionalMessage, type Stage } from './messages';
import { DragPreview } from './preview';

const ENDINGS = { none: 'notDropped', cancel: 'cancelled', error: 'failed' } as const;

/** All that the page shows and says of one source's drag, from the lift to the outcome. */
export class DragFeedback {
  readonly untilRelease = new Cleanup();
  preview: DragPreview | undefined;
  target: Target | undefined;
  /** What a release would do now, and who is told when that changes. */
  effect: DropEffect = 'none';
  onEffect: (() => void) | undefined;
  private readonly shown: Cleanup;
  private focusMode: FocusMode | undefined;
  private readonly label: string;
  /** How many items are dragged, if there are several. */
  private readonly items: number | undefined;
  /** Where the focus can go if the source is removed. */
  private readonly surroundings: Element[];
  /** Read at the release, before the drop adds the item's own text to the target's. */
  private targetLabel: string | undefined;
  private place: Pick<Announcement, 'position' | 'count'> | undefined;

  constructor(
    readonly source: Source,
    readonly dragId: string,
    /** Where a pointer holds it, if one does. */
    private readonly grabbedAt: Point | undefined,
    private readonly registry: Registry,
    private readonly announcer: Announcer,
    private readonly newCleanup: () => Cleanup,
  ) {
    this.shown = newCleanup();
    this.surroundings = lineage(source.element).filter((outer) => !outer.matches('html,body'));
    this.label = source.extension?.label() ?? labelOf(source);
    const count = source.extension?.count?.() ?? 1;
    this.items = count > 1 ? count : undefined;
  }

  /** The source's element, or the one that has taken its id since. */
  get element(): Element {
    return this.current.element;
  }

  private get current(): Source {
    return this.registry.sources.get(this.source.id) ?? this.source;
  }

  begin(): void {
    const { source, grabbedAt } = this;
    this.announcer.prepare(source.element);
    this.say('lifted', 'none');
    const bounds = boundsOf(source.element);
    const showsItself = !grabbedAt && source.extension?.startTarget();
    if (source.options.preview === false || showsItself || !(bounds.width || bounds.height)) return;
    this.preview = new DragPreview(source, grabbedAt ?? middleOf(bounds), this.shown);
    source.extension?.decoratePreview(this.preview.box);
  }

  /** Has a screen reader pass the keys on, and say what they do. */
  askForKeys(): void {
    const { announcer, source, untilRelease } = this;
    const focused = focusedIn(source.element.ownerDocument) as HTMLElement | null;
    // A simulated DOM has no boxes, and no screen reader.
    if (!focused?.getClientRects().length || focused.matches('body')) return;
    this.focusMode = new FocusMode(focused, announcer);
    untilRelease.add(() => this.leaveFocusMode());
    const keys = announcer.keys((source.options.effects ?? DEFAULT_SOURCE_EFFECTS).length > 1);
    // Once the source has its marks, and with them the look that it is to keep.
    queueMicrotask(() =>
      this.focusMode?.enter(source.element, this.nameIn('lifted'), keys, this.newCleanup()),
    );
  }

  drop(): void {
    this.leaveFocusMode();
    this.source.driver.drop();
  }

  cancel(reason: CancelReason): void {
    this.leaveFocusMode();
    this.source.driver.cancel(this.dragId, reason);
  }

  follow({ state, effect }: DragSnapshot, target: Target | undefined): void {
    const former = this.target;
    this.target = target;
    if (state === 'dropping') {
      this.place = this.target?.extension?.place();
      this.targetLabel = labelOf(this.target);
      this.untilRelease.run();
      const bounds = this.preview?.hide();
      if (bounds && this.source.extension?.takeOverPreview(bounds)) this.preview = undefined;
      this.say('pending', effect);
    } else if (state !== 'resolved') {
      if (effect !== this.effect) this.showEffect(effect);
      if (former || this.target) this.announceHover();
    }
  }

  announceHover(): void {
    const { effect } = this;
    this.place = this.target?.extension?.place();
    const onTarget = effect === 'none' ? 'refused' : 'over';
    this.say(this.target ? onTarget : 'outside', effect);
  }

  end({ result }: Outcome): void {
    const { preview, element } = this;
    const ending = ENDINGS[result as keyof typeof ENDINGS];
    this.untilRelease.run();
    this.say(ending ?? 'dropped', ending ? 'none' : (result as DropEffect));
    if (!this.grabbedAt) {
      const isFocused = handleOf(this.current)?.matches(':focus');
      if (ending && isFocused) element.scrollIntoView?.({ block: 'nearest', behavior: 'instant' });
      const choices = () => [
        this.source.extension?.focusAfterDrop(),
        handleOf(this.current),
        this.target?.element,
        ...this.surroundings,
      ];
      keepFocus(element.ownerDocument, choices, this.newCleanup());
    }
    if (ending && preview) preview.goHome(element);
    else this.shown.run();
  }

  /** Ahead of the release if it can be, so that the app's callbacks find the page as it was. */
  private leaveFocusMode(): void {
    this.focusMode?.leave();
    this.focusMode = undefined;
  }

  private showEffect(effect: DropEffect): void {
    this.effect = effect;
    this.preview?.showEffect(effect);
    this.onEffect?.();
  }

  /** What is dragged, as one of the messages is to name it. */
  private nameIn(stage: Stage): string {
    const { announcer, items, label } = this;
    return (items && optionalMessage(announcer.given, english, 'items', stage)?.(items)) || label;
  }

  private say(name: Stage, effect: DropEffect): void {
    const { announcer, items, target, targetLabel, place } = this;
    const { given } = announcer;
    const wording =
      target?.extension?.messageFor?.(name, given) ??
      this.source.extension?.messageFor?.(name, given) ??
      given[name] ??
      english[name];
    const message = (): string =>
      wording({
        source: this.nameIn(name),
        target: targetLabel ?? labelOf(target),
        effect,
        ...(items && { items }),
        ...place,
      });
    // A drag's news replaces its own earlier news, but not the word that it was lifted.
    const kind = name === 'lifted' ? name : this.dragId;
    announcer.say(kind, message, !this.grabbedAt);
  }
}
