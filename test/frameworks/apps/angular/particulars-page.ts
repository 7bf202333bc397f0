// An app with no signals of its own, in which only the binding can have a view checked.
import {
  ChangeDetectionStrategy,
  Component,
  type ElementRef,
  NgZone,
  provideZoneChangeDetection,
  viewChild,
} from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { accept, offer, text } from 'dragchart';
import { useDraggable, useDropTarget, useSortable } from 'dragchart/angular';
import { applySort } from 'dragchart/sortable';

const seen = { checks: 0, isInZone: false, save() {} };

@Component({
  selector: 'test-fields',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div #card id="card">{{ result }}</div>
    <div #bin id="bin">{{ note }}</div>
    <ul #ul>@for (item of items; track item) {<li>{{ item }}</li>}</ul>`,
})
export class Fields {
  result = '';
  note = '';
  items = ['a', 'b', 'c'];
  card = viewChild<ElementRef>('card');
  bin = viewChild<ElementRef>('bin');
  ul = viewChild<ElementRef>('ul');
  drag = useDraggable(
    { offers: [offer(text, 'Milk')], onEnd: ({ result }) => (this.result = result) },
    this.card,
  );
  drop = useDropTarget({ accepts: [accept(text, (value) => this.receive(value))] }, this.bin);
  list = useSortable(
    {
      items: () => this.items,
      effects: ['move'],
      onChange: (change) => (this.items = applySort(this.items, change)),
    },
    this.ul,
  );

  async receive(value: string) {
    this.note = 'Saving';
    await new Promise<void>((save) => Object.assign(seen, { save }));
    seen.isInZone = NgZone.isInAngularZone();
    this.note = value;
  }
}

@Component({ selector: 'test-app', imports: [Fields], template: '<test-fields />{{ count() }}' })
export class App {
  count = () => void seen.checks++;
}

function begin() {
  document.querySelector('#root').append(document.createElement('test-app'));
  bootstrapApplication(App, { providers: HAS_ZONES ? [provideZoneChangeDetection()] : [] });
}
Object.assign(window, { begin, seen });
