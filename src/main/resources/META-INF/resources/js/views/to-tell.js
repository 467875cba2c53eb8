// The drivers of a live day who do not know of their change or standby yet, and those who could have a window back.
/** @import {Booking, Day, Word} from '../types.js' */
/** @import {Desk} from '../desk.js' */
import { byId, element, onClick, rowButton } from '../dom.js';
import { whole } from '../numbers.js';
import { isUntold, needsTelling } from '../standing.js';
import { markedTold, pickedByHand } from '../steps.js';
import { instant } from '../terminal-clock.js';
import { channelLabel, windowLabel } from '../wording.js';
import { identityColumns, reasonColumn, windowColumn } from './booking-columns.js';
import { sendButtons, tellButtons } from './messages.js';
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
  const offerTable = new PagedTable('offers-back-table', 'Drivers who could have a window back', 15);
  /** @type {Word[]} */
  let batch = [];
  onClick('all-told', () => desk.report(markedTold(batch, true)));
  return (day) => {
    const rows = [...day.bookings.values()]
      .filter(isUntold)
      .sort((a, b) => Number(needsTelling(b)) - Number(needsTelling(a)) || deadline(day, a) - deadline(day, b));
    const offers = day.answer.offers.flatMap((offer) => {
      const booking = day.bookings.get(offer.appointment);
      return booking ? { ...booking, offer } : [];
    });
    // A message that is about to go would be dropped if its driver were marked as told.
    const byHand = rows.filter(needsTelling);
    const { channels } = day.answer.sending;
    byId('to-tell-how').textContent = channels.length
      ? `Reslot sends by ${channels.map(channelLabel).join(' and ')}. Tell those whom it cannot reach yourself.`
      : 'Sending is not set up, so tell them yourself.';
    batch = byHand.slice(0, MOST_EVENTS_IN_AN_UPDATE).flatMap(({ word }) => word ?? []);
    byId('all-told').hidden = batch.length < 2;
    const which = batch.length < byHand.length ? `the first ${whole(batch.length)}` : 'all';
    byId('all-told').textContent = `Mark ${which} as told`;
    byId('to-tell-lead').hidden = !rows.length;
    byId('offers-back').hidden = !offers.length;
    setTabCount('to-tell', byHand.length + offers.length, true);
    table.show({
      rows,
      empty: 'Every driver has been told.',
      columns: [
        ...identityColumns(openBooking, true),
        windowColumn(day),
        { ...reasonColumn, title: 'Message' },
        { title: 'Tell', kind: 'buttons', cell: (booking) => tellButtons(booking, desk) },
      ],
    });
    offerTable.show({
      rows: offers,
      columns: [
        ...identityColumns(openBooking, true),
        windowColumn(day),
        {
          title: 'Could have',
          kind: 'tight',
          cell: ({ offer }) => element('strong', {}, windowLabel(day, offer.window)),
        },
        {
          title: 'Ask',
          kind: 'buttons',
          cell: (row) => [
            ...sendButtons(row, row.offer),
            rowButton('Give it back', row.appointment.id, () => desk.report(pickedByHand(day, row, row.offer.window))),
          ],
        },
      ],
    });
  };
}

/**
 * A driver has to know before the old window or the new one starts. A no-show can wait.
 * @param {Day} day
 * @param {Booking} booking
 */
function deadline({ windows }, { assignment: { outcome, start }, change, standby }) {
  const starts =
    outcome === 'RELEASED' ? [] : [change?.from && windows.get(change.from)?.start, start, standby?.comeAt];
  return Math.min(Number.MAX_SAFE_INTEGER, ...starts.flatMap((time) => (time ? instant(time) : [])));
}
