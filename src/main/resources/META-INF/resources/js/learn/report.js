// Lays out a log's report. Its words and figures all come from the API.
/** @import {Chart} from '../../report/charts.js' */
import { drawChart } from '../../report/charts.js';
import { uPlot } from '../charts/chart.js';
import { element } from '../dom.js';

/** @typedef {{caption: string, firstNumeric: number, headings: string[], rows: string[][]}} Table */
/** @typedef {{title: string, paragraphs: string[], charts: (Chart & {title: string})[], tables: Table[]}} Section */

/**
 * @param {HTMLElement} container
 * @param {Section[]} sections
 */
export function showReport(container, sections) {
  container.replaceChildren();
  for (const { title, paragraphs, charts, tables } of sections) {
    const places = charts.map((chart) => element('div', { role: 'img', 'aria-label': chart.title }));
    const figures = charts.map((chart, i) => element('figure', {}, element('figcaption', {}, chart.title), places[i]));
    container.append(
      element(
        'section',
        {},
        element('h2', {}, title),
        ...paragraphs.map((text) => element('p', {}, text)),
        element('div', { class: 'charts' }, ...figures),
        ...tables.map(tableOf),
      ),
    );
    charts.forEach((chart, i) => drawChart(uPlot, places[i], chart));
  }
}

/** @param {Table} table */
function tableOf({ caption, firstNumeric, headings, rows }) {
  /** @type {(tag: 'th' | 'td', cells: string[]) => HTMLElement} */
  const row = (tag, cells) =>
    element('tr', {}, ...cells.map((cell, i) => element(tag, i < firstNumeric ? {} : { class: 'figure' }, cell)));
  const body = element('tbody', {}, ...rows.map((cells) => row('td', cells)));
  const table = element('table', {}, element('caption', {}, caption), element('thead', {}, row('th', headings)), body);
  return element('div', { class: 'scroll', tabindex: '0' }, table);
}
