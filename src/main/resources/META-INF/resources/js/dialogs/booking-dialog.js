// One booking: what became of it, what can be reported or supposed of it, and the windows that it could be offered.
/** @import {Booking, Day, Step} from '../types.js' */
/** @import {Desk} from '../desk.js' */
import { button, byId, element, fill, notice, refill } from '../dom.js';
import { isExpected, isInside } from '../standing.js';
import { arrivesAt, markedTold, statusChanged } from '../steps.js';
import { deliveryNote, phoneLink, sendButtons } from '../views/messages.js';
import { companyLabel, etaLabel, standbyLabel, statusLabel, verdictLabel, windowLabel, wordLabel } from '../wording.js';
import { arrivalForm } from './arrival-form.js';
import { historyPanel } from './history.js';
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

  const offers = offersPanel(desk, send);
  const history = historyPanel();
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
    const { appointment, assignment, word } = booking;
    const told = word &&
      assignment.outcome !== 'RELEASED' && [
        ...sendButtons(booking, word),
        button(
          word.told ? 'Not told after all' : 'Told',
          () => attempt(dialog, (onFailure) => desk.report(markedTold([word], !word.told), onFailure)),
          { class: 'small', 'data-key': 'told' },
        ),
      ];
    byId('booking-title').textContent = [`Booking ${shownId}`, appointment.truck].filter(Boolean).join(' · ');
    fill(byId('booking-facts'), ...facts(day, booking));
    refill(
      byId('booking-notes'),
      word &&
        notice(
          '',
          `${wordLabel(booking)}.`,
          assignment.message,
          deliveryNote(word.delivery),
          told && element('div', { class: 'actions live-only' }, ...told),
        ),
      otherVisits(day, booking),
    );
    byId('arrival').hidden = !isExpected(booking);
    const steps = newsFor(booking);
    byId('booking-news').hidden = !steps.length;
    refill(
      byId('booking-actions'),
      ...steps.map(([label, step]) => button(label, () => send(step), { 'data-key': label })),
    );
    offers.load(day, booking);
    history.load(day, shownId);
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
      history.clear();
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
function facts(day, booking) {
  const { appointment, assignment, word, standby, call, arrivedAt, departedAt } = booking;
  const { email, details = {} } = appointment;
  const uses = Object.entries(appointment.uses ?? {}).map(([name, units]) => `${units} ${name}`);
  const window = windowLabel(day, assignment.window);
  return [
    ['Window', window],
    ['Standby', standby && standbyLabel(day, standby)],
    ['At the gate', call && verdictLabel(day, call)],
    ['Came in', arrivedAt && day.clock.label(arrivedAt)],
    ['Left', departedAt && day.clock.label(departedAt)],
    ['Booked', assignment.window !== appointment.window && windowLabel(day, appointment.window)],
    ['ETA', etaLabel(day, appointment)],
    ['Haulier', companyLabel(appointment.company)],
    ['Status', statusLabel(appointment)],
    ['Driver', word && isExpected(booking) && (word.told ? 'Has been told' : 'Not told yet')],
    ['Deadline', appointment.deadline && day.clock.label(appointment.deadline)],
    ['Priority', (appointment.priority ?? 1) === 1 ? '' : String(appointment.priority)],
    ['Uses', uses.join(', ')],
    ['Phone', phoneLink(appointment)],
    ['Email', email && element('a', { href: `mailto:${encodeURIComponent(email).replace('%40', '@')}` }, email)],
    ...Object.entries(details),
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
    /** @type {[string, Step][]} */
    const leaving = isInside(booking) ? [['Has left', statusChanged(booking, 'DEPARTED')]] : [];
    return [...leaving, ['Expect it again', statusChanged(booking, 'UNDO')]];
  }
  return [
    ['At the gate', statusChanged(booking, 'AT_GATE')],
    ['Arrived', statusChanged(booking, 'ARRIVED')],
    ['On time', statusChanged(booking, 'CONFIRM')],
    ['Did not come', statusChanged(booking, 'NO_SHOW')],
    ['Cancel the booking', statusChanged(booking, 'CANCEL')],
  ];
}
