// Draws the charts and plots of one document. They need doubles, so the host does it, and loads this on first need.
import type { Doc } from '../../../core/doc.ts';
import { drawChart } from './chart.ts';
import { type Figure, readRows } from './figure.ts';
import { Plotter } from './plotter.ts';

export class Figures {
  private readonly doc: Doc;
  private readonly plotter: Plotter;

  constructor(doc: Doc) {
    this.doc = doc;
    this.plotter = new Plotter(doc);
  }

  /** The HTML of the macro whose name is at `at`, and whose body starts at `bodyAt`. */
  draw(isPlot: boolean, at: number, attributes: Figure['attributes'], bodyAt: number, body: Uint8Array): string {
    const figure = { at, size: bodyAt + body.length - at, attributes, rows: readRows(body, bodyAt) };
    return isPlot ? this.plotter.plot(figure) : drawChart(this.doc, figure);
  }
}
