// The columns of the lists of bookings.
/** @import {Appointment, Booking, Day} from '../types.js' */
/** @import {Desk} from '../desk.js' */
/** @import {Column} from './table.js' */
import { badge, button, element, rowButton } from '../dom.js';
import { isExpected, isOpen, isUntold } from '../standing.js';
import { statusChanged } from '../steps.js';
import { companyLabel, etaLabel, OUTCOMES, reasonLabel, statusLabel, windowLabel } from '../wording.js';

/**
 * @param {(id: string) => void} openBooking
 * @returns {Column<Booking>[]}
 */
export function identityColumns(openBooking) {
  return [
    {
      title: 'Booking',
      kind: 'name',
      cell: ({ appointment: { id } }) => button(id, () => openBooking(id), { class: 'link', 'data-key': `open ${id}` }),
    },
    {
      title: 'Truck and company',
      kind: 'party',
      cell: ({ appointment }) => [appointment.truck, element('small', {}, companyLabel(appointment.company))],
    },
  ];
}

/**
 * @param {Day} day
 * @returns {Column<Booking>}
 */
export function windowColumn(day) {
  return {
    title: 'Window',
    kind: 'window',
    cell: ({ assignment: { window, from, outcome } }) => [
      element(outcome === 'KEPT' || outcome === 'RELEASED' ? 'span' : 'strong', {}, windowLabel(day, window)),
      window !== from && element('small', {}, `booked ${windowLabel(day, from)}`),
    ],
  };
}

/**
 * What a plan does with each booking, and why.
 * @param {Day} day
 * @returns {Column<Booking>[]}
 */
export function planColumns(day) {
  return [
    {
      title: 'Booked',
      kind: 'tight',
      cell: ({ appointment }) => [windowLabel(day, appointment.window), etaNote(day, appointment)],
    },
    {
      title: 'Planned',
      kind: 'tight',
      cell: ({ assignment: { window, outcome } }) =>
        window ? element(outcome === 'MOVED' ? 'strong' : 'span', {}, windowLabel(day, window)) : '–',
    },
    {
      title: 'Outcome',
      cell: ({ assignment: { outcome } }) => badge(OUTCOMES[outcome].label, OUTCOMES[outcome].tone),
    },
    {
      title: 'Reason',
      kind: 'prose',
      cell: ({ appointment, assignment: { reason, message } }) =>
        reason ? [reasonLabel(reason), element('small', {}, message)] : element('small', {}, statusLabel(appointment)),
    },
  ];
}

/**
 * Where each booking of a live day stands, with the two things most often reported.
 * @param {Day} day
 * @param {Desk} desk
 * @param {(id: string) => void} openBooking
 * @returns {Column<Booking>[]}
 */
export function deskColumns(day, desk, openBooking) {
  /** @param {Booking} booking */
  const buttons = (booking) => {
    const { id } = booking.appointment;
    return [
      rowButton('Arrived', id, () => desk.report(statusChanged(booking, 'ARRIVED'))),
      rowButton('Late…', id, () => openBooking(id)),
    ];
  };
  return [
    windowColumn(day),
    {
      title: 'State',
      cell: (booking) => [
        stateBadge(day, booking),
        isUntold(booking) && badge('To tell', 'warn'),
        isExpected(booking) && etaNote(day, booking.appointment),
      ],
    },
    { title: 'Report', kind: 'buttons', cell: (booking) => isExpected(booking) && buttons(booking) },
  ];
}

/**
 * @param {Day} day
 * @param {Booking} booking
 */
function stateBadge(day, { appointment: { status }, assignment: { outcome, end }, arrivedAt }) {
  if (status === 'ARRIVED') {
    return badge(arrivedAt ? `Arrived ${day.clock.label(arrivedAt)}` : 'Arrived', 'good');
  }
  if (outcome === 'RELEASED') {
    return badge(status === 'NO_SHOW' ? 'No-show' : 'Cancelled', 'quiet');
  }
  if (!end) {
    return badge('Waits for a window', 'bad');
  }
  if (!isOpen(day, { end })) {
    return badge('Overdue', 'bad');
  }
  return outcome === 'MOVED'
    ? badge('Moved', 'accent')
    : badge(status === 'CONFIRMED' ? 'Confirmed' : 'Booked', 'quiet');
}

/**
 * @param {Day} day
 * @param {Appointment} appointment
 */
function etaNote(day, appointment) {
  const eta = etaLabel(day, appointment);
  return eta && element('small', {}, `ETA ${eta}`);
}
