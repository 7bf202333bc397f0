import { Component, type ElementRef, signal, viewChild } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { useMovable } from 'dragchart/angular';

@Component({
  selector: 'main',
  template: `<p #p style="position:absolute;margin:0" [style.left.px]="at().x" [style.top.px]="at().y">Note</p>`,
})
export class Note {
  at = signal({ x: 40, y: 40 });
  p = viewChild<ElementRef>('p');
  note = useMovable({ position: this.at, onChange: (to) => this.at.set(to) }, this.p);
}

bootstrapApplication(Note);
