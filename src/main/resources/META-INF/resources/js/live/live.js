// A day that the server keeps, as the page shows it.
/** @import {Appointment, Booking, Change, Day, DeskAnswer, LiveBooking, Step, TimeWindow} from '../types.js' */
import { previewEvents } from '../api.js';
import { DEMO_ID, DEMO_NAME } from '../demo-day.js';
import { timetableOf } from '../standing.js';

/**
 * The day with a preview of the what-ifs. If news has overtaken them, they stay listed with the cause.
 * @param {DeskAnswer} desk
 * @param {Step[]} whatIfs
 * @param {AbortSignal} signal
 * @returns {Promise<Day>}
 */
export async function liveDay(desk, whatIfs, signal) {
  const day = dayOf(desk);
  if (!whatIfs.length) {
    return day;
  }
  try {
    const { changes, desk: after } = await previewEvents(desk.id, newsOf(whatIfs), signal);
    return { ...day, whatIfs, live: { ...day.live, preview: { day: dayOf(after), changes } } };
  } catch (previewFault) {
    signal.throwIfAborted();
    return { ...day, whatIfs, live: { ...day.live, previewFault } };
  }
}

/**
 * Several steps as one update.
 * @param {Step[]} steps
 */
export const newsOf = (steps) => ({
  now: steps.findLast(({ now }) => now)?.now,
  events: steps.flatMap(({ events }) => events),
});

/**
 * @param {Change[]} changes
 * @param {Change[]} others
 */
export function sameChanges(changes, others) {
  /** @param {Change[]} list */
  const outline = (list) => JSON.stringify(list.map(({ appointment, window }) => [appointment, window]));
  return outline(changes) === outline(others);
}

/** @param {DeskAnswer} desk */
function dayOf(desk) {
  const { id, revision, now, replay, snapshot, bookings, changes, toTell, reconfirm, conflicts, figures } = desk;
  const timetable = timetableOf(snapshot, now);
  const settled = new Map(snapshot.appointments.map((appointment) => [appointment.id, appointment]));
  const latest = new Map(changes.map((change) => [change.appointment, change]));
  return {
    ...timetable,
    key: id,
    name: id === DEMO_ID ? DEMO_NAME : `Day ${id}`,
    figures,
    bookings: new Map(
      bookings.map((each) => [
        each.appointment,
        bookingOf(each, settled.get(each.appointment), latest.get(each.appointment), timetable.windows),
      ]),
    ),
    reconfirm,
    warnings: [...conflicts.map((conflict) => ({ path: '', ...conflict })), ...figures.warnings],
    whatIfs: [],
    live: { id, revision, replay, toTell, answer: desk },
  };
}

/**
 * Shaped like a plan's booking: as first booked, and where it is now.
 * @param {LiveBooking} booking
 * @param {Appointment | undefined} settled
 * @param {Change | undefined} change its latest
 * @param {Map<string, TimeWindow>} windows
 * @returns {Booking}
 */
function bookingOf(
  { appointment: id, truck, company, status, window, firstWindow, eta, arrivedAt },
  settled,
  change,
  windows,
) {
  const isReleased = status === 'CANCELLED' || status === 'NO_SHOW';
  const { start = null, end = null } = (window !== null && windows.get(window)) || {};
  return {
    appointment: { ...settled, id, truck, company, status, window: firstWindow, eta, etaWindow: undefined },
    assignment: {
      appointment: id,
      truck,
      company,
      outcome: isReleased ? 'RELEASED' : window === null ? 'UNPLACED' : window === firstWindow ? 'KEPT' : 'MOVED',
      from: firstWindow,
      window,
      start,
      end,
      reason: change?.reason,
      message: change?.message,
    },
    arrivedAt,
    change,
  };
}
