// The drivers of a live day who do not know of their change yet.
/** @import {Change, Day} from '../types.js' */
/** @import {Desk} from '../desk.js' */
import { byId, element, onClick } from '../dom.js';
import { whole } from '../numbers.js';
import { markedTold } from '../steps.js';
import { instant } from '../terminal-clock.js';
import { reasonLabel } from '../wording.js';
import { identityColumns, windowColumn } from './booking-columns.js';
import { tellButtons } from './messages.js';
import { PagedTable } from './table.js';
import { setTabCount } from './tabs.js';

const MOST_EVENTS_IN_AN_UPDATE = 1000;

/**
 * @param {Desk} desk
 * @param {(id: string) => void} openBooking
 * @returns {(day: Day) => void}
 */
export function toTellView(desk, openBooking) {
  const table = new PagedTable('to-tell-table', 'Drivers to tell', 15);
  /** @type {Change[]} */
  let batch = [];
  onClick('all-told', () => desk.report(markedTold(batch, true)));
  return (day) => {
    const changes = (day.live?.toTell ?? []).toSorted((a, b) => deadline(day, a) - deadline(day, b));
    batch = changes.slice(0, MOST_EVENTS_IN_AN_UPDATE);
    byId('all-told').hidden = batch.length < 2;
    const which = batch.length < changes.length ? `the first ${whole(batch.length)}` : 'all';
    byId('all-told').textContent = `Mark ${which} as told`;
    setTabCount('to-tell', changes.length, true);
    table.show({
      rows: changes.flatMap((change) => {
        const booking = day.bookings.get(change.appointment);
        return booking ? { ...booking, change } : [];
      }),
      empty: 'Every driver has been told.',
      columns: [
        ...identityColumns(openBooking),
        windowColumn(day),
        {
          title: 'Message',
          kind: 'prose',
          cell: ({ change }) => [change?.reason && reasonLabel(change.reason), element('small', {}, change?.message)],
        },
        { title: 'Tell', kind: 'buttons', cell: ({ change }) => change && tellButtons(change, desk) },
      ],
    });
  };
}

/**
 * A driver has to know before the old window or the new one starts. A no-show can wait.
 * @param {Day} day
 * @param {Change} change
 */
function deadline({ windows }, { outcome, from, start }) {
  const starts = outcome === 'RELEASED' ? [] : [from && windows.get(from)?.start, start];
  return Math.min(Number.MAX_SAFE_INTEGER, ...starts.flatMap((time) => (time ? instant(time) : [])));
}
