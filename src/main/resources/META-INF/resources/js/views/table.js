/** @import {Child} from '../dom.js' */
import { button, byId, element, refill } from '../dom.js';
import { whole } from '../numbers.js';

/**
 * @template Row
 * @typedef {{title: string, kind?: 'number' | 'tight' | 'window' | 'name' | 'party' | 'prose' | 'buttons',
 *   cell: (row: Row) => Child | Child[]}} Column
 */

/**
 * @template Row
 * @typedef {object} Content
 * @property {Row[]} rows
 * @property {Column<Row>[]} columns
 * @property {string} [empty] said when there are no rows
 * @property {(row: Row) => string} [heading] rows in a run with the same heading are shown under it
 */

/** A table that draws one page of rows at a time, so that its cost does not grow with the day. */
export class PagedTable {
  #container;
  #label;
  #pageSize;
  #page = 0;

  /**
   * @param {string} id of the container
   * @param {string} label
   */
  constructor(id, label, pageSize = 25) {
    this.#container = byId(id);
    this.#label = label;
    this.#pageSize = pageSize;
  }

  rewind() {
    this.#page = 0;
  }

  /**
   * @template Row
   * @param {Content<Row>} content
   */
  show(content) {
    const { rows, columns, empty } = content;
    if (!rows.length) {
      refill(this.#container, empty && element('p', { class: 'empty' }, empty));
      return;
    }
    const pages = Math.ceil(rows.length / this.#pageSize);
    this.#page = Math.min(this.#page, pages - 1);
    const first = this.#page * this.#pageSize;
    const shown = rows.slice(first, first + this.#pageSize);
    const titles = columns.map(({ title, kind = '' }) => element('th', { scope: 'col', class: kind }, title));
    const table = element(
      'table',
      { 'aria-label': this.#label },
      element('thead', {}, element('tr', {}, ...titles)),
      element('tbody', {}, ...bodyRows(shown, content)),
    );
    /**
     * @param {string} label
     * @param {number} page
     */
    const turn = (label, page) => {
      const exists = page >= 0 && page < pages;
      const attributes = { class: 'small', 'data-key': label, 'aria-disabled': String(!exists) };
      return button(label, () => exists && this.#turnTo(page, content), attributes);
    };
    const range = `${whole(first + 1)}–${whole(first + shown.length)} of ${whole(rows.length)}`;
    refill(
      this.#container,
      element('div', { class: 'table-frame' }, table),
      pages > 1 &&
        element('div', { class: 'pager' }, range, turn('Previous', this.#page - 1), turn('Next', this.#page + 1)),
    );
  }

  /**
   * @template Row
   * @param {number} page
   * @param {Content<Row>} content
   */
  #turnTo(page, content) {
    this.#page = page;
    this.show(content);
  }
}

/**
 * @template Row
 * @param {Row[]} rows
 * @param {Content<Row>} content
 */
function bodyRows(rows, { columns, heading }) {
  return rows.flatMap((row, index) => {
    const cells = columns.map(({ title, cell, kind = '' }) =>
      element('td', { class: kind, 'data-title': title }, ...[cell(row)].flat()),
    );
    const line = element('tr', {}, ...cells);
    if (!heading || (index > 0 && heading(rows[index - 1]) === heading(row))) {
      return [line];
    }
    const title = element('th', { colspan: String(columns.length), scope: 'colgroup' }, heading(row));
    return [element('tr', { class: 'group' }, title), line];
  });
}
