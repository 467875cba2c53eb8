// Finds the booking that a what-if is about, changed or not.
/** @import {Desk} from '../desk.js' */
import { exactFirst, matching } from '../booking-search.js';
import { byId } from '../dom.js';
import { isExpected, isOpen } from '../standing.js';
import { identityColumns, windowColumn } from '../views/booking-columns.js';
import { PagedTable } from '../views/table.js';
import { modal } from './modal.js';

/**
 * @param {Desk} desk
 * @param {(id: string) => void} openBooking
 * @returns {() => void} opens the dialog
 */
export function findDialog(desk, openBooking) {
  const dialog = modal('find-dialog');
  const search = byId('find-search', HTMLInputElement);
  const table = new PagedTable('find-table', 'Bookings', 8);

  /** @param {string} id */
  function choose(id) {
    dialog.close();
    openBooking(id);
  }

  function draw() {
    const { day } = desk;
    if (!day) {
      return;
    }
    const all = [...day.bookings.values()];
    const rows = search.value.trim()
      ? exactFirst(all.filter(matching(search.value)), search.value)
      : all.filter((booking) => isExpected(booking) && isOpen(day, { end: booking.assignment.end ?? day.now }));
    table.rewind();
    table.show({ rows, columns: [...identityColumns(choose), windowColumn(day)], empty: 'No booking to show.' });
  }

  search.addEventListener('input', draw);
  search.addEventListener('keydown', (event) => {
    if (event.key === 'Enter') {
      event.preventDefault();
      byId('find-table').querySelector('button')?.click();
    }
  });
  return () => {
    search.value = '';
    draw();
    dialog.showModal();
  };
}
