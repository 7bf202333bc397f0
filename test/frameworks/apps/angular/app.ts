import {
  ChangeDetectionStrategy,
  Component,
  type ElementRef,
  InjectionToken,
  inject,
  input,
  type TemplateRef,
  viewChild,
} from '@angular/core';
import { useDraggable, useDragState, useDropTarget, useSortable } from 'dragchart/angular';
import {
  type initial,
  listOptions,
  log,
  range,
  show,
  sourceOptions,
  targetOptions,
} from '../shared';

export const STATE = new InjectionToken<typeof initial>('state');
const THEME = new InjectionToken<string>('theme');

@Component({ selector: 'test-preview', template: '<b>{{ text() }} {{ theme }}</b>' })
export class Preview {
  text = input.required<string>();
  theme = inject(THEME, { optional: true });
  ngOnInit() {
    log.push('preview mounts');
  }
  ngOnDestroy() {
    log.push('preview unmounts');
  }
}

@Component({
  selector: 'test-source',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let tag = state.hidesInHand && drag.isDragging() ? null : state.tag;
    @if (tag === 'p') { <p #box [id]="name()">{{ text() }}</p> }
    @if (tag === 'div') { <div #box [id]="name()">{{ text() }}</div> }`,
})
export class Source {
  name = input.required<string>();
  state = inject(STATE);
  box = viewChild<ElementRef>('box');
  drag = useDraggable(
    () => ({
      ...sourceOptions(this.name(), this.state),
      renderPreview: this.state.hasPreview
        ? () => ({ component: Preview, inputs: { text: this.name() } })
        : undefined,
    }),
    this.box,
  );
  text = () => show(this.name(), this.drag.isDragging(), this.drag.isPending());
}

@Component({
  selector: 'test-target',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (state.tag === 'p') { <p #box [id]="name()">{{ text() }}</p> }
    @if (state.tag === 'div') { <div #box [id]="name()">{{ text() }}</div> }`,
})
export class Target {
  name = input.required<string>();
  state = inject(STATE);
  box = viewChild<ElementRef>('box');
  drop = useDropTarget(() => targetOptions(this.name(), this.state), this.box);
  text = () => show(this.name(), this.drop.isOver(), this.drop.effect());
}

// This one and the list bind their host elements.
@Component({
  selector: 'div[both]',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '{{ text() }}',
})
export class Both {
  state = inject(STATE);
  drag = useDraggable(() => sourceOptions('both', this.state));
  drop = useDropTarget(() => targetOptions('both', this.state));
  text = () => show('both', this.drag.isDragging(), this.drop.isOver());
}

@Component({
  selector: 'ul[list]',
  imports: [Preview],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (item of state.lists[id()]; track item) { <li [id]="item">{{ show(item, item) }}</li> }
    <ng-template #preview let-text><test-preview [text]="text" /></ng-template>`,
})
export class List {
  id = input.required<'A' | 'B'>();
  state = inject(STATE);
  preview = viewChild.required<TemplateRef<unknown>>('preview');
  list = useSortable(() => ({
    ...listOptions(this.id(), this.state),
    renderPreview: this.state.hasPreview
      ? (items) => ({ template: this.preview(), context: { $implicit: items.join() } })
      : undefined,
  }));
  show = show;
}

@Component({
  selector: 'output',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `{{ show('status', drag().state, drag().sourceId, drag().targetId) }}`,
})
export class Status {
  drag = useDragState();
  show = show;
}

@Component({
  selector: 'test-app',
  imports: [Source, Target, Both, List, Status],
  providers: [{ provide: THEME, useValue: 'dark' }],
  template: `
    @if (state.isMounted) {
      <main [attr.data-hovers]="state.hover.count">
        @for (side of ['left', 'right']; track side) {
          <section [id]="side">
            @if (state.sides.includes(side)) { <test-source name="s" /><test-target name="t" /> }
          </section>
        }
        <section>
          <div both id="both"></div>
          @for (id of state.unkeyed; track $index) { <test-source [name]="id" /> }
        </section>
        <ul list id="A"></ul>
        <ul list id="B"></ul>
        <aside>
          @for (n of range(state.crowd); track n) {
            <section><test-source [name]="'v' + n" /><test-target [name]="'w' + n" /></section>
          }
        </aside>
      </main>
    }
    <output></output>`,
})
export class App {
  state = inject(STATE);
  range = range;
}
