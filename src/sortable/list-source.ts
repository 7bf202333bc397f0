import {
  addSource,
  type DraggableOptions,
  type Host,
  handleOf,
  labelOf,
  type Source,
  type SourceExtension,
  sourceElements,
} from '../dom/internal';
import { Cleanup } from '../dom/page/cleanup';
import { askForSource } from '../driver/late-sources';
import type { Registration } from '../driver/options';
import { isEffect } from '../protocol/effects';
import { type Offer, offer } from '../protocol/exchange';
import type { Format } from '../protocol/formats';
import { mistake } from '../protocol/mistake';
import type { Outcome } from '../protocol/outcome';
import { describeChange } from './describe-change';
import type { ListView } from './list-view';
import { ITEM_OPTIONS } from './options';
import { Plan } from './plan';
import type { Plans } from './plans';
import type { Row } from './rows';

const BADGE =
  'all:initial;position:absolute;top:-8px;right:-8px;padding:2px 7px;border-radius:10px;' +
  'font:600 12px/16px system-ui;color:#fff;background:var(--sort-count-color,#2563eb)';

/** A list's side as a source of drags. */
export class ListSource {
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
        return this.isFree(row.item, row.index);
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
        const rows = plan?.members.flatMap(({ index }) => view.rows.at(index) ?? []) ?? [];
        return rows.map(({ element }) => labelOf(this.sourceOf(element))).join(', ');
      },
      decoratePreview: (preview) => {
        const count = plan?.members.length ?? 0;
        if (count < 2 || view.options.preview) return;
        new Cleanup().div(preview, BADGE).append(String(count));
      },
      takeOverPreview: (preview) => {
        if (!plan?.to || plan.to.element.ownerDocument !== row.element.ownerDocument) return false;
        for (const member of plan.members) member.flight = preview;
        return true;
      },
      focusAfterDrop: () => {
        const list = plan?.landedIn ?? view;
        const element = list.rows.at(list.indexOf(row.item, plan?.position))?.element;
        const source = element && this.sourceOf(element);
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

  private sourceOf(row: Element): Source | undefined {
    askForSource(row.parentNode, row);
    return sourceElements.of(row, this.host.driver)[0];
  }

  private checkRows(): void {
    const { id, items, rows } = this.view;
    if (!rows.surplus) return;
    mistake(
      `list "${id}" has ${items.length + rows.surplus} children for ${items.length} items. ` +
        'Say which are items with itemSelector, or give each a data-index.',
    );
  }

  private isFree(item: unknown, index: number): boolean {
    const { plans, options } = this.view;
    const holds = ({ from, phase, members }: Plan): boolean =>
      from === this.view && phase === 'pending' && members.some((one) => one.index === index);
    return ![...plans].some(holds) && options.canDrag?.(item) !== false;
  }

  private lift(id: string, grabbed: Row): Offer[] {
    const { view, plans, host } = this;
    const { isSelected, offers } = view.options;
    const indexes = isSelected?.(grabbed.item)
      ? view.items.flatMap((item, n) => (isSelected(item) && this.isFree(item, n) ? [n] : []))
      : [grabbed.index];
    plans.retire();
    const plan = new Plan(id, view, host.newCleanup());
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
    for (const { index, size, element } of members)
      plan.add(view.items[index], index, size, element);
    for (const { element } of members) {
      if (element && element !== grabbed.element)
        plan.untilRelease.attribute(element, 'data-dragging', '');
    }
    view.render();
    const { items } = plan;
    return [offer(this.format(), items), ...(offers?.(items) ?? [])];
  }

  private end(outcome: Outcome): void {
    const { view, plans } = this;
    const { result, sourceId, targetId = '' } = outcome;
    const plan = plans.get(sourceId);
    const isTaken = isEffect(result);
    const change = plan && (plan.change ?? describeChange(plan, targetId));
    plans.settle(sourceId, isTaken);
    if (!isTaken && plan?.isStepped) view.reveal(plan.members[0]?.index ?? 0);
    try {
      if (change && result === 'move' && targetId !== view.id)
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
