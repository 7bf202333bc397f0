import {
  Component,
  computed,
  type ElementRef,
  provideZoneChangeDetection,
  signal,
  viewChild,
} from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { useTree } from 'dragchart/angular';
import { first, rowsOf, treeOptions } from '../tree';

@Component({
  selector: '#root',
  template: `<ul #ul>
    @for (row of rows(); track row.id) {<li [id]="row.id" [attr.data-depth]="row.depth">{{ row.id }}</li>}
  </ul>`,
})
export class Tree {
  state = signal(first);
  rows = computed(() => rowsOf(this.state));
  ul = viewChild<ElementRef>('ul');
  tree = useTree(() => treeOptions(this.state, this.state.set), this.ul);
}

bootstrapApplication(Tree, { providers: HAS_ZONES ? [provideZoneChangeDetection()] : [] });
