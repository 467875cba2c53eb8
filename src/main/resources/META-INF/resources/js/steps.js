// What a dispatcher can report or suppose, each with the words that it is listed under.
/** @import {Appointment, Booking, Change, Choice, Day, Step, TimeWindow} from './types.js' */
import { counted } from './numbers.js';
import { extentOf } from './terminal-clock.js';
import { bookingLabel, windowLabel } from './wording.js';

export const LONG_SEARCH_MS = 10_000;

const STATUS_WORDS = {
  CONFIRM: 'is on time',
  ARRIVED: 'has arrived',
  CANCEL: 'is cancelled',
  NO_SHOW: 'did not come',
  UNDO: 'is expected again',
};

/**
 * @param {Day} day
 * @param {Booking} booking
 * @param {string} eta
 * @returns {Step}
 */
export const arrivesAt = (day, { appointment }, eta) => ({
  label: `${bookingLabel(appointment)} arrives at ${day.clock.label(eta)}`,
  events: [{ type: 'ETA', appointment: appointment.id, eta }],
});

/**
 * @param {Booking} booking
 * @param {keyof typeof STATUS_WORDS} type
 * @returns {Step}
 */
export const statusChanged = ({ appointment }, type) => ({
  label: `${bookingLabel(appointment)} ${STATUS_WORDS[type]}`,
  events: [{ type, appointment: appointment.id }],
});

/**
 * @param {Appointment} booking
 * @returns {Step}
 */
export const booked = (booking) => ({
  label: `${bookingLabel(booking)} is booked`,
  events: [{ type: 'BOOK', booking }],
});

/**
 * @param {Change[]} changes
 * @param {boolean} told
 * @returns {Step}
 */
export function markedTold(changes, told) {
  const [{ appointment: id, truck }] = changes;
  const who = changes.length > 1 ? counted(changes.length, 'driver') : bookingLabel({ id, truck });
  return {
    label: `${who} marked as ${told ? 'told' : 'still to tell'}`,
    events: changes.map(({ appointment, revision }) => ({ type: 'TOLD', appointment, revision, told })),
  };
}

/**
 * @param {Day} day
 * @param {Booking} booking
 * @param {string} window
 * @param {Choice[]} knockOn in a draft; a live day works it out itself
 * @returns {Step}
 */
export function pickedByHand(day, { appointment }, window, knockOn) {
  const others = knockOn.length ? `, with ${knockOn.map((each) => each.appointment).join(', ')}` : '';
  return {
    label: `${bookingLabel(appointment)} by hand to ${windowLabel(day, window)}${others}`,
    events: [{ type: 'PICK', appointment: appointment.id, window }],
    choices: [{ appointment: appointment.id, window }, ...knockOn],
  };
}

/**
 * @param {Day} day
 * @param {Booking} booking
 * @param {string} [window] none to unlock
 * @returns {Step}
 */
export const lockedIn = (day, { appointment }, window) => ({
  label: `${bookingLabel(appointment)} is ${window ? `locked in ${windowLabel(day, window)}` : 'unlocked'}`,
  events: [],
  lock: { appointment: appointment.id, window },
});

/**
 * @param {Day} day
 * @param {string} now
 * @returns {Step}
 */
export const plannedAsOf = (day, now) => ({ label: `It is ${day.clock.label(now)}`, events: [], now });

/** @returns {Step} */
export const searchedLonger = () => ({
  label: `Search for up to ${LONG_SEARCH_MS / 1000} s`,
  events: [],
  timeLimitMs: LONG_SEARCH_MS,
});

/**
 * @param {Day} day
 * @param {TimeWindow[]} windows
 * @param {{quota?: number, lanes?: number, limits?: Record<string, number>}} capacity
 * @param {boolean} enforceQuotas
 * @returns {Step}
 */
export function capacityChanged(day, windows, capacity, enforceQuotas) {
  const { quota, lanes, limits = {} } = capacity;
  const parts = [
    quota !== undefined && `quota ${quota}`,
    lanes !== undefined && `${counted(lanes, 'lane')} open`,
    ...Object.entries(limits).map(([name, units]) => `${name} limit ${units}`),
  ].filter(Boolean);
  if (!parts.length) {
    return { label: `Quotas are ${enforceQuotas ? '' : 'not '}enforced`, events: [], enforceQuotas };
  }
  return {
    label: `${day.clock.span(extentOf(windows))} with ${parts.join(', ')}`,
    events: windows.map(({ id }) => ({ type: 'CAPACITY', window: id, ...capacity })),
    enforceQuotas,
  };
}

/**
 * The step that takes back a slip of the hand, if there is one.
 * @param {Step} step
 * @returns {Step | undefined}
 */
export function undoingOf({ label, events }) {
  /** @type {Step['events']} */
  const opposites = [];
  for (const event of events) {
    if (event.type === 'TOLD') {
      opposites.push({ ...event, told: !event.told });
    } else if (event.type === 'ARRIVED' || event.type === 'CANCEL' || event.type === 'NO_SHOW') {
      opposites.push({ type: 'UNDO', appointment: event.appointment });
    } else {
      return undefined;
    }
  }
  return opposites.length ? { label: `Taken back: ${label}`, events: opposites } : undefined;
}

/**
 * The booking that a step is about, if it is about one.
 * @param {Step} step
 */
export function subjectOf({ events, lock }) {
  const event = events.length === 1 ? events[0] : undefined;
  return (
    lock?.appointment ??
    (event?.type === 'BOOK' ? event.booking.id : event && 'appointment' in event ? event.appointment : undefined)
  );
}
