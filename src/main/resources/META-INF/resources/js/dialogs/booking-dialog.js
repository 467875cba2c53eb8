// One booking: what became of it, what can be reported or supposed of it, and the windows that it could be offered.
/** @import {Booking, Day, Step} from '../types.js' */
/** @import {Desk} from '../desk.js' */
import { button, byId, element, fill, notice, refill } from '../dom.js';
import { isExpected } from '../standing.js';
import { arrivesAt, lockedIn, markedTold, statusChanged } from '../steps.js';
import { sendButtons } from '../views/messages.js';
import { companyLabel, etaLabel, OUTCOMES, reasonLabel, statusLabel, windowLabel } from '../wording.js';
import { arrivalForm } from './arrival-form.js';
import { attempt, modal } from './modal.js';
import { offersPanel } from './offers.js';

/** @param {Desk} desk */
export function bookingDialog(desk) {
  const dialog = modal('booking-dialog');
  const onlyPreview = byId('only-preview', HTMLInputElement);
  let shownId = '';

  /** @param {Step} step */
  const send = (step) =>
    attempt(dialog, (onFailure) =>
      onlyPreview.checked ? desk.suppose(step, onFailure) : desk.report(step, onFailure),
    );

  const offers = offersPanel(async (pick) => {
    if ((await send(pick)) && desk.day?.draft) {
      byId('verdict').scrollIntoView({ block: 'nearest' });
    }
  });
  const setUpArrival = arrivalForm((eta) => {
    const booking = desk.day?.bookings.get(shownId);
    if (desk.day && booking) {
      send(arrivesAt(desk.day, booking, eta));
    }
  });

  /**
   * @param {Day} day
   * @param {Booking} booking
   */
  function draw(day, booking) {
    const { appointment, assignment, change } = booking;
    const told = change &&
      assignment.outcome !== 'RELEASED' && [
        ...sendButtons(change),
        button(
          change.told ? 'Not told after all' : 'Told',
          () => attempt(dialog, (onFailure) => desk.report(markedTold([change], !change.told), onFailure)),
          { class: 'small', 'data-key': 'told' },
        ),
      ];
    byId('booking-title').textContent = [`Booking ${shownId}`, appointment.truck].filter(Boolean).join(' · ');
    fill(byId('booking-facts'), ...facts(day, booking));
    refill(
      byId('booking-notes'),
      assignment.reason &&
        notice(
          '',
          `${reasonLabel(assignment.reason)}.`,
          assignment.message,
          told && element('div', { class: 'actions' }, ...told),
        ),
      otherVisits(day, booking),
    );
    byId('arrival').hidden = !isExpected(booking);
    const steps = day.live ? newsFor(booking) : whatIfsFor(day, booking);
    byId('booking-news').hidden = !steps.length;
    refill(
      byId('booking-actions'),
      ...steps.map(([label, step]) => button(label, () => send(step), { 'data-key': label })),
    );
    offers.load(day, booking);
  }

  /**
   * @param {string} id
   * @param {boolean} asWhatIf
   */
  function open(id, asWhatIf) {
    const booking = desk.day?.bookings.get(id);
    if (desk.day && booking) {
      shownId = id;
      onlyPreview.checked = asWhatIf;
      setUpArrival(desk.day, booking);
      offers.clear();
      draw(desk.day, booking);
      dialog.showModal();
      // On a touch screen the time's own picker would cover the buttons.
      if (isExpected(booking) && !matchMedia('(pointer: coarse)').matches) {
        byId('eta').focus();
      }
    }
  }

  dialog.addEventListener('close', () => dialog.open || offers.clear());

  return {
    /** @param {string} id */
    open: (id) => open(id, false),
    /** @param {string} id */
    openAsWhatIf: (id) => open(id, true),
    /** @param {Day} day */
    refresh(day) {
      const booking = day.bookings.get(shownId);
      if (!booking) {
        dialog.close();
      } else if (dialog.open && !dialog.ariaBusy) {
        draw(day, booking);
      }
    },
  };
}

/**
 * @param {Day} day
 * @param {Booking} booking
 */
function facts(day, { appointment, assignment, change }) {
  const uses = Object.entries(appointment.uses ?? {}).map(([name, units]) => `${units} ${name}`);
  const window = assignment.window ? windowLabel(day, assignment.window) : OUTCOMES[assignment.outcome].label;
  return [
    [day.live ? 'Window' : 'Planned', window],
    ['Booked', assignment.window !== appointment.window && windowLabel(day, appointment.window)],
    ['ETA', etaLabel(day, appointment)],
    ['Company', companyLabel(appointment.company)],
    ['Status', statusLabel(appointment)],
    ['Driver', change && isExpected({ appointment, assignment }) && (change.told ? 'Has been told' : 'Not told yet')],
    ['Deadline', appointment.deadline && day.clock.label(appointment.deadline)],
    ['Priority', (appointment.priority ?? 1) === 1 ? '' : String(appointment.priority)],
    ['Uses', uses.join(', ')],
  ].map(([name, value]) => value && element('div', {}, element('dt', {}, name), element('dd', {}, value)));
}

/**
 * @param {Day} day
 * @param {Booking} booking
 */
function otherVisits(day, { appointment: { id, truck } }) {
  const visits = [...day.bookings.values()]
    .filter(
      ({ appointment, assignment }) =>
        appointment.truck === truck && appointment.id !== id && assignment.outcome !== 'RELEASED',
    )
    .map(({ assignment }) => `${assignment.appointment} (${windowLabel(day, assignment.window)})`);
  return Boolean(truck) && visits.length > 0 && element('p', { class: 'quiet' }, `Same truck: ${visits.join(', ')}.`);
}

/**
 * @param {Booking} booking
 * @returns {[string, Step][]}
 */
function newsFor(booking) {
  if (!isExpected(booking)) {
    return [['Expect it again', statusChanged(booking, 'UNDO')]];
  }
  return [
    ['Arrived', statusChanged(booking, 'ARRIVED')],
    ['On time', statusChanged(booking, 'CONFIRM')],
    ['Did not come', statusChanged(booking, 'NO_SHOW')],
    ['Cancel the booking', statusChanged(booking, 'CANCEL')],
  ];
}

/**
 * @param {Day} day
 * @param {Booking} booking
 * @returns {[string, Step][]}
 */
function whatIfsFor(day, booking) {
  const { window, locked } = booking.appointment;
  /** @type {[string, Step][]} */
  const locks = locked
    ? [['Unlock', lockedIn(day, booking)]]
    : [...new Set([booking.assignment.window ?? window, window])].map((each) => [
        `Lock in ${windowLabel(day, each)}${each === window ? ', as booked' : ''}`,
        lockedIn(day, booking, each),
      ]);
  return isExpected(booking) ? [...locks, ['Cancel the booking', statusChanged(booking, 'CANCEL')]] : [];
}
