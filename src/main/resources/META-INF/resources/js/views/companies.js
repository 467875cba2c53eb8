// What each company has borne: its standing in the day's first plan, or else its moves so far.
/** @import {Booking, CompanyStanding, Day, Plan} from '../types.js' */
/** @import {Column, Content} from './table.js' */
import { folded } from '../booking-search.js';
import { badge, button, byId, rowButton } from '../dom.js';
import { money, naturalOrder, whole } from '../numbers.js';
import { isUnplaced } from '../standing.js';
import { companyLabel } from '../wording.js';
import { PagedTable } from './table.js';
import { setTabCount } from './tabs.js';

const DEFAULT_A = 10;
const STANDINGS = [
  { label: 'Moved by the terminal beyond its fair share', tone: 'accent' },
  { label: 'Moved beyond its fair share', tone: 'warn' },
  { label: 'Only just within its fair share', tone: 'quiet' },
  { label: 'Within its fair share', tone: 'good' },
];

/**
 * @param {(id: string) => void} showCompany
 * @param {(id: string) => void} openLink
 * @returns {(day: Day) => void}
 */
export function companiesView(showCompany, openLink) {
  const search = byId('company-search', HTMLInputElement);
  const table = new PagedTable('companies-table', 'Hauliers');
  /** @type {Day | undefined} */
  let day;

  /**
   * @template {{id: string}} Row
   * @param {Content<Row>} content
   */
  function show({ rows, columns }) {
    const query = folded(search.value);
    /** @type {Column<Row>} */
    const name = {
      title: 'Haulier',
      kind: 'party',
      cell: ({ id }) => button(companyLabel(id), () => showCompany(id), { class: 'link', 'data-key': `of ${id}` }),
    };
    /** @type {Column<Row>} */
    const link = {
      title: 'Its own page',
      kind: 'buttons',
      cell: ({ id }) => id && rowButton('Link…', id, () => openLink(id)),
    };
    setTabCount('companies', rows.length);
    table.show({
      rows: rows.filter(({ id }) => folded(companyLabel(id)).includes(query)),
      columns: [name, ...columns, ...(day?.answer.bookings.at(0)?.link ? [link] : [])],
      empty: 'No haulier to show.',
    });
  }

  function draw() {
    const plan = day?.answer.revision === 1 && day.plan;
    byId('companies-note').hidden = !plan;
    return day && (plan ? show(standings(day, plan)) : show(movesSoFar(day)));
  }

  search.addEventListener('input', () => {
    table.rewind();
    draw();
  });
  return (next) => {
    if (next.key !== day?.key) {
      search.value = '';
      table.rewind();
    }
    day = next;
    draw();
  };
}

/**
 * @param {Day} day
 * @param {Plan} plan
 * @returns {Content<CompanyStanding>}
 */
function standings({ snapshot }, plan) {
  /**
   * A company is only just within its share when the cap had to rise above its starting level to hold it.
   * @param {CompanyStanding} company
   */
  function rank({ withinCap, stepOfA, windowsMoved, windowsMovedByTerminal }) {
    if (!withinCap) {
      return 2 * windowsMovedByTerminal >= windowsMoved ? 0 : 1;
    }
    return (stepOfA ?? 0) > (snapshot.fairness?.a ?? DEFAULT_A) + 1e-6 ? 2 : 3;
  }
  return {
    rows: plan.companies.toSorted(
      (a, b) => rank(a) - rank(b) || b.windowsMoved - a.windowsMoved || naturalOrder(a.id, b.id),
    ),
    columns: [
      { title: 'Bookings', kind: 'number', cell: (company) => whole(company.appointments) },
      { title: 'Late or early, with past days', kind: 'number', cell: (company) => whole(company.deviations) },
      { title: 'Windows moved', kind: 'number', cell: (company) => whole(company.windowsMoved) },
      { title: 'Of those, by the terminal', kind: 'number', cell: (company) => whole(company.windowsMovedByTerminal) },
      { title: 'Cost of moving one window', kind: 'number', cell: (company) => money(company.threshold) },
      {
        title: 'How much it was moved',
        cell: (company) => badge(STANDINGS[rank(company)].label, STANDINGS[rank(company)].tone),
      },
    ],
  };
}

/**
 * @param {Day} day
 * @returns {Content<{id: string, bookings: Booking[]}>}
 */
function movesSoFar(day) {
  const groups = Map.groupBy(day.bookings.values(), ({ appointment }) => appointment.company ?? '');
  /** @type {(title: string, counts: (booking: Booking) => unknown) => Column<{bookings: Booking[]}>} */
  const count = (title, counts) => ({
    title,
    kind: 'number',
    cell: ({ bookings }) => whole(bookings.filter(counts).length),
  });
  return {
    rows: [...groups].map(([id, bookings]) => ({ id, bookings })).sort((a, b) => naturalOrder(a.id, b.id)),
    columns: [
      count('Bookings', () => true),
      count('Arrived', ({ appointment }) => appointment.status === 'ARRIVED'),
      count('Cancelled or no-show', ({ assignment }) => assignment.outcome === 'RELEASED'),
      count('Moved', ({ assignment }) => assignment.outcome === 'MOVED'),
      count(
        'Of those, last by the terminal',
        ({ assignment }) => assignment.outcome === 'MOVED' && assignment.reason?.startsWith('TERMINAL_'),
      ),
      count('Unplaced', isUnplaced),
    ],
  };
}
