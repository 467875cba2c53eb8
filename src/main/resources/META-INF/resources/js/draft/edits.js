// Writes what-ifs into a draft's snapshot. Each gives a new snapshot, so that any one of them can be undone.
/** @import {Appointment, DayEvent, Snapshot, Step} from '../types.js' */
import { gateLanes } from '../standing.js';

/**
 * @param {Snapshot} snapshot
 * @param {Step} step
 * @returns {Snapshot}
 */
export function edited(snapshot, { events, now, lock, enforceQuotas, timeLimitMs }) {
  const settings = {
    ...snapshot,
    ...(now && { now }),
    ...(enforceQuotas !== undefined && { rules: { ...snapshot.rules, enforceQuotas } }),
    ...(timeLimitMs && { solver: { ...snapshot.solver, timeLimitMs } }),
  };
  return events.reduce(withEvent, lock ? withLock(settings, lock.appointment, lock.window) : settings);
}

/**
 * A lock holds a booking in its booked window, so locking it anywhere else books it there.
 * @param {Snapshot} snapshot
 * @param {string} id
 * @param {string} [window] none to unlock
 */
export const withLock = (snapshot, id, window) =>
  withFields(snapshot, id, window ? { window, locked: true } : { locked: false });

/**
 * Hand picks are not among these: they are laid over the plan.
 * @param {Snapshot} snapshot
 * @param {DayEvent} event
 * @returns {Snapshot}
 */
function withEvent(snapshot, event) {
  switch (event.type) {
    case 'ETA': {
      const news = { eta: event.eta, etaWindow: undefined, reportedAt: snapshot.now, locked: false };
      return withFields(snapshot, event.appointment, news);
    }
    case 'CONFIRM':
      return withFields(snapshot, event.appointment, { status: 'CONFIRMED' });
    case 'CANCEL':
      return withFields(snapshot, event.appointment, { status: 'CANCELLED' });
    case 'CAPACITY':
      return {
        ...snapshot,
        // The default number of lanes follows the busiest quota. Fix it, or a cut would shrink the gate too.
        gate: { ...snapshot.gate, lanes: gateLanes(snapshot) },
        windows: snapshot.windows.map((window) => {
          const { quota = window.quota, lanes = window.lanes } = event;
          const limits = event.limits ? { ...window.limits, ...event.limits } : window.limits;
          return window.id === event.window ? { ...window, quota, lanes, limits } : window;
        }),
      };
    default:
      return snapshot;
  }
}

/**
 * @param {Snapshot} snapshot
 * @param {string} id
 * @param {Partial<Appointment>} fields
 * @returns {Snapshot}
 */
const withFields = (snapshot, id, fields) => ({
  ...snapshot,
  appointments: snapshot.appointments.map((each) => (each.id === id ? { ...each, ...fields } : each)),
});
