import {
  addSource,
  type DraggableOptions,
  type Host,
  handleOf,
  labelOf,
  optionalMessage,
  type SourceExtension,
  type SourceItems,
} from '../dom/internal';
import { Cleanup } from '../dom/page/cleanup';
import type { Registration } from '../driver/options';
import { isEffect } from '../protocol/effects';
import type { Offer } from '../protocol/exchange';
import type { Format } from '../protocol/formats';
import { mistake } from '../protocol/mistake';
import type { Outcome } from '../protocol/outcome';
import { describeChange } from './describe-change';
import type { ListView } from './list-view';
import { listEnglish } from './messages';
import { ITEM_OPTIONS } from './options';
import { Plan } from './plan';
import type { Plans } from './plans';
import type { Row } from './rows';
import { offersOf, sourceItems } from './source-items';
import { sourceOfRow } from './source-of-row';

/** A folder that shows more rows than this is not drawn in its new place before it is rendered. */
const MOST_CARRIED = 200;
const BADGE =
  'all:initial;position:absolute;z-index:2147483647;top:-8px;right:-8px;padding:2px 7px;border-radius:10px;' +
  'font:600 12px/16px system-ui;color:#fff;background:var(--sort-count-color,#2563eb)';

/** A list's side as a source of drags. */
export class ListSource {
  /** While a paste starts its drag, the indexes of what was cut or copied. */
  private pasted: number[] | undefined;

  constructor(
    private readonly host: Host,
    private readonly view: ListView,
    private readonly plans: Plans,
    private readonly format: () => Format<unknown[]>,
  ) {}

  /** What every row takes from the list's options. Functions are read when they are used. */
  get shared(): Partial<DraggableOptions> {
    const { options } = this.view;
    return {
      ...Object.fromEntries(ITEM_OPTIONS.map((name) => [name, options[name]])),
      handle: options.handle,
      preview: options.preview && this.preview,
      ...(options.palette && { effects: ['copy'] }),
    };
  }

  register(row: Row): Registration<DraggableOptions> {
    const { host, view, plans } = this;
    const id = `${view.id}/${row.id}`;
    const options: DraggableOptions = {
      ...this.shared,
      id,
      canDrag: () => {
        this.checkRows();
        return view.isFree(row.index);
      },
      offers: () => this.lift(id, row),
      onStart: () => view.options.onStart?.({ items: plans.get(id)?.items ?? [] }),
      onEnd: (outcome) => this.end(outcome),
    };
    let plan: Plan | undefined;
    const extension: SourceExtension = {
      startTarget: () => (view.options.palette ? undefined : view.id),
      label: () => {
        plan = plans.get(id);
        const rows = plan?.chosen.flatMap(({ index }) => view.rows.at(index) ?? []) ?? [];
        return rows.map(({ element }) => labelOf(sourceOfRow(element))).join(', ');
      },
      count: () => plan?.chosen.length ?? 1,
      messageFor: (stage, given) =>
        stage === 'dropped' && plan?.isUnmoved
          ? optionalMessage(given, listEnglish, 'unmoved', stage)
          : undefined,
      items: this.itemsOf(row),
      decoratePreview: (preview) => {
        const count = plan?.chosen.length ?? 0;
        if (count < 2 || view.options.preview) return;
        new Cleanup().div(preview, BADGE).append(String(count));
      },
      takeOverPreview: (preview) => {
        if (!plan?.to || plan.to.element.ownerDocument !== row.element.ownerDocument) return false;
        for (const member of plan.placed) member.flight = preview;
        return true;
      },
      focusAfterDrop: () => {
        const list = plan?.landedIn ?? view;
        const index = list.indexOf(row.item, plan?.position);
        // What has gone into a row, such as a closed folder's, leaves the focus there.
        const next = index < 0 && plan?.onto ? list.indexOf(plan.onto.item) : index;
        const source = sourceOfRow(list.rows.at(next)?.element);
        return source && handleOf(source);
      },
    };
    return addSource(host, row.element, options, extension);
  }

  private readonly preview = (container: HTMLElement): unknown => {
    const { preview } = this.view.options;
    const items = this.plans.get(this.host.driver.getSnapshot().sourceId as string)?.items ?? [];
    return preview ? preview(container, items) : undefined;
  };

  private itemsOf(row: Row): SourceItems {
    return sourceItems(this.view, {
      chosen: () => this.chosenWith(row),
      format: this.format,
      lift: (indexes, start) => {
        this.pasted = indexes;
        start();
        this.pasted = undefined;
      },
    });
  }

  private checkRows(): void {
    const { id, items, rows } = this.view;
    if (!rows.surplus) return;
    mistake(
      `list "${id}" has ${items.length + rows.surplus} children for ${items.length} items. ` +
        'Say which are items with itemSelector, or give each a data-index.',
    );
  }

  /** The indexes of what a row takes along: itself or the selection, less what is inside another. */
  private chosenWith(grabbed: Row): number[] {
    const { view } = this;
    const { isSelected, reorder } = view.options;
    if (reorder === 'swap' || !isSelected?.(grabbed.item)) return [grabbed.index];
    const indexes: number[] = [];
    for (let index = 0; index < view.items.length; ) {
      const isChosen = isSelected(view.items[index]) && view.isFree(index);
      if (isChosen) indexes.push(index);
      index = isChosen ? view.endOf(index) : index + 1;
    }
    return indexes;
  }

  private lift(id: string, grabbed: Row): Offer[] {
    const { view, plans, host } = this;
    const chosen = new Set(this.pasted ?? this.chosenWith(grabbed));
    const carried = [...chosen].reduce((sum, index) => sum + view.endOf(index) - index - 1, 0);
    const isTooLarge = carried > MOST_CARRIED;
    const indexes = [...chosen].flatMap((first) =>
      Array.from({ length: isTooLarge ? 1 : view.endOf(first) - first }, (_, n) => first + n),
    );
    plans.retire();
    const plan = new Plan(id, view, host.newCleanup());
    plan.isTooLarge = isTooLarge;
    plans.set(id, plan);
    const ruler = view.geometry.measure();
    const members = indexes.map((index) => {
      const row = view.rows.at(index) ?? grabbed;
      const { width, height } = ruler.boxOf(row.element) ?? { width: 0, height: 0 };
      return {
        index,
        size: { width, height },
        element: row.index === index ? row.element : undefined,
      };
    });
    for (const { index, size, element } of members) {
      const root = chosen.has(index) ? undefined : plan.members.at(-1)?.root;
      const member = plan.add(view.items[index], index, size, element);
      member.root = root ?? member;
    }
    for (const { element } of members) {
      if (element && element !== grabbed.element)
        plan.untilRelease.attribute(element, 'data-dragging', '');
    }
    view.render();
    return offersOf(view, this.format(), plan.items);
  }

  private end(outcome: Outcome): void {
    const { view, plans } = this;
    const { result, sourceId, targetId = '' } = outcome;
    const plan = plans.get(sourceId);
    const isTaken = isEffect(result);
    const told = plan?.isOtherFormat ? undefined : plan?.change;
    const change = plan && (told ?? describeChange(plan, targetId));
    plans.settle(sourceId, isTaken);
    if (!isTaken && plan?.isStepped) view.reveal(plan.members[0]?.index ?? 0);
    try {
      if (change && result === 'move' && (targetId !== view.id || change.index < 0))
        view.options.onRemove?.({ ...change, effect: result });
    } finally {
      view.options.onEnd?.(outcome);
    }
    if (plan?.change && outcome.reason === 'threw' && !view.options.onEnd) {
      // The driver passes this on to `onError`.
      throw new Error(
        `dragchart: the drop on list "${targetId}" failed, and its items went back. ` +
          `Give list "${view.id}" an onEnd, and show the user its outcome's error.`,
        { cause: outcome.error },
      );
    }
  }
}
