// The columns of the lists of bookings.
/** @import {Appointment, Booking, Day} from '../types.js' */
/** @import {Desk} from '../desk.js' */
/** @import {Column} from './table.js' */
import { badge, button, element, rowButton } from '../dom.js';
import { isExpected, isOverdue, needsTelling } from '../standing.js';
import { statusChanged } from '../steps.js';
import { companyLabel, etaLabel, standbyLabel, VERDICT_TONES, windowLabel, wordLabel } from '../wording.js';
import { deliveryNote, phoneLink } from './messages.js';

/**
 * @param {(id: string) => void} openBooking
 * @param {boolean} [withPhone] where the driver is to be rung
 * @returns {Column<Booking>[]}
 */
export function identityColumns(openBooking, withPhone) {
  return [
    {
      title: 'Booking',
      kind: 'name',
      cell: ({ appointment: { id } }) => button(id, () => openBooking(id), { class: 'link', 'data-key': `open ${id}` }),
    },
    {
      title: 'Truck and haulier',
      kind: 'party',
      cell: ({ appointment }) => [
        appointment.truck,
        element('small', {}, companyLabel(appointment.company)),
        withPhone && phoneLink(appointment),
      ],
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
    cell: ({ assignment: { window, from, outcome }, standby }) => [
      element(
        outcome === 'KEPT' || outcome === 'RELEASED' ? 'span' : 'strong',
        {},
        standby && !window ? 'Standby' : windowLabel(day, window),
      ),
      window !== from && element('small', {}, `booked ${windowLabel(day, from)}`),
    ],
  };
}

/** @type {Column<Booking>} */
export const reasonColumn = {
  title: 'Reason',
  kind: 'prose',
  cell: (booking) =>
    booking.word && [
      wordLabel(booking),
      element('small', {}, booking.word.message),
      deliveryNote(booking.word.delivery),
    ],
};

/**
 * Where each booking stands, with the two things most often reported.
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
        needsTelling(booking) && badge('To tell', 'warn live-only'),
        booking.standby
          ? element('small', {}, standbyLabel(day, booking.standby))
          : isExpected(booking) && etaNote(day, booking.appointment),
      ],
    },
    { title: 'News', kind: 'buttons', cell: (booking) => isExpected(booking) && buttons(booking) },
  ];
}

/**
 * @param {Day} day
 * @param {Booking} booking
 */
function stateBadge(day, booking) {
  const {
    appointment: { status },
    assignment: { outcome, end },
    arrivedAt,
    departedAt,
    standby,
    call,
  } = booking;
  if (departedAt) {
    return badge(`Left ${day.clock.label(departedAt)}`, 'quiet');
  }
  if (call) {
    const label = { ADMIT: 'Called in', WAIT: 'Waits at the gate', REFUSE: 'Turned away' }[call.verdict];
    return badge(label, VERDICT_TONES[call.verdict]);
  }
  if (status === 'ARRIVED') {
    return badge(arrivedAt ? `Arrived ${day.clock.label(arrivedAt)}` : 'Arrived', 'good');
  }
  if (outcome === 'RELEASED') {
    return badge(status === 'NO_SHOW' ? 'No-show' : 'Cancelled', 'quiet');
  }
  if (isOverdue(day, booking)) {
    return badge('Overdue', 'bad');
  }
  if (standby) {
    return badge(end ? 'Comes anyway' : 'On standby', 'accent');
  }
  if (!end) {
    return badge('Waits for a window', 'bad');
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
