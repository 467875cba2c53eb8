// The API's codes in a dispatcher's words.
/** @import {Appointment, Booking, Day, Delivery, GateCall, Outcome, Standby, Warning} from './types.js' */

const REASONS = new Map([
  ['HAULIER_LATE', 'Truck is late'],
  ['HAULIER_EARLY', 'Truck is early'],
  ['HAULIER_EARLY_WAITS', 'Early, waits for its window'],
  ['HAULIER_KNOCK_ON', 'Knock-on from an earlier visit'],
  ['HAULIER_CANCELLED', 'Cancelled'],
  ['HAULIER_NO_SHOW', 'No-show'],
  ['HAULIER_AFTER_CLOSING', 'Arrives after closing'],
  ['HAULIER_DEADLINE', 'Would miss its deadline'],
  ['HAULIER_EARLIER_VISIT', 'No window after its earlier visit'],
  ['HAULIER_LATER_VISIT', 'No window before its later visit'],
  ['HAULIER_LATE_QUOTA_FULL', 'Late, and the windows are full'],
  ['HAULIER_LATE_LIMIT_FULL', 'Late, and a limit is reached'],
  ['HAULIER_LATE_TOO_COSTLY', 'Late, and every window costs too much'],
  ['TERMINAL_CAPACITY_CUT', 'Terminal cut capacity'],
  ['TERMINAL_KNOCK_ON', 'Knock-on from a capacity cut'],
  ['TERMINAL_CUT_NO_ROOM', 'Terminal cut capacity, no room left'],
  ['HAULIER_MAY_BE_LATE', 'Truck may be late'],
  ['HAULIER_STANDBY', 'On standby'],
  ['HAULIER_REBOOKED', 'Booked again'],
  ['TERMINAL_ROOM_FREED', 'A window came free'],
  ['TERMINAL_WINDOW_FULL', 'The window asked for is full'],
  ['TERMINAL_HAND_PICK', 'Picked by hand'],
  ['HAULIER_ARRIVED', 'Came in another window'],
  ['HAULIER_CALL_LAPSED', 'Did not come in when called'],
  ['TERMINAL_CALLED_IN', 'Called in at the gate'],
  ['TERMINAL_RESTORED', 'Has its window back'],
  ['TERMINAL_UNDONE', 'An update was taken back'],
]);

const VERDICT_REASONS = new Map([
  ['OWN_WINDOW', 'In its own window'],
  ['PLACE_FREE', 'A place is free'],
  ['GATE_IDLE', 'Few trucks are inside'],
  ['WINDOW_LATER', 'Its window is later'],
  ['NO_PLACE_YET', 'No place is free yet'],
  ['PLACE_UNCERTAIN', 'A place may not come free'],
  ['COME_BACK', 'No room to wait here: come back for the window'],
  ['CLOSED', 'The gate has closed'],
  ['DEADLINE', 'Too late for its deadline'],
  ['FULL', 'No place is left'],
  ['NO_ROOM_TO_WAIT', 'No place, and no room to wait'],
  ['CALL_LAPSED', 'Did not come in when called'],
]);

const RULES = new Map([
  ['RELEASED', 'Booking is cancelled'],
  ['FROZEN', 'Booking cannot move'],
  ['WINDOW_CLOSED', 'Window is over'],
  ['BOOKING_CLOSED', 'Too late to book'],
  ['BEFORE_ARRIVAL', 'Before the truck arrives'],
  ['DEADLINE', 'Past the deadline'],
  ['TOUR_ORDER', "Order of the truck's visits"],
  ['RIGHT_TO_WINDOW', 'Right to the booked window'],
  ['OVERBOOKED', 'Window is overbooked'],
  ['QUOTA', 'Quota'],
  ['LIMIT', 'Limit'],
]);

const WARNINGS = new Map([
  ['STALE_ETA', 'The ETA is out of date'],
  ['LOCKED_BUT_LATE', 'Locked, but the truck cannot make it'],
  ['OVERDUE', 'Long overdue, with no news'],
  ['SEARCH_CUT_SHORT', 'The search ran out of time'],
  ['CHECK_FAILED', 'The plan has no proof'],
  ['WHAT_IF_LEFT_OUT', 'A what-if no longer fits'],
  ['WINDOW_CONFLICT', 'The export has another window'],
  ['STATUS_CONFLICT', 'The export has another status'],
  ['ETA_CONFLICT', 'The export has another ETA'],
  ['CAPACITY_CONFLICT', 'The export has another capacity'],
  ['MISSING_FROM_EXPORT', 'Missing from the export'],
]);

/** The API words these for the command line, with remedies that the page does not have. */
const OWN_MESSAGES = new Map([
  ['NO_ETA_COLUMN', 'The sheet has no column for an ETA or a delay, so a truck is late only once you report it.'],
  ['PAST_WINDOWS', "All the sheet's windows are over. To replay the day, give a time under “Plan as of”."],
  ['ASSUMED_WINDOWS', 'The windows were worked out from the sheet. Late trucks get one only until the gate closes.'],
]);

/** @type {Record<Outcome, {label: string, tone: string}>} */
export const OUTCOMES = {
  KEPT: { label: 'Kept', tone: 'quiet' },
  MOVED: { label: 'Moved', tone: 'accent' },
  UNPLACED: { label: 'Unplaced', tone: 'bad' },
  RELEASED: { label: 'Released', tone: 'quiet' },
};

/** @param {string} code */
export const reasonLabel = (code) => REASONS.get(code) ?? inWords(code);

/**
 * Why a driver has something to hear.
 * @param {Booking} booking
 */
export const wordLabel = ({ change, word }) =>
  word === change && change?.reason ? reasonLabel(change.reason) : 'When to come';

/** @param {string} code */
export const ruleLabel = (code) => RULES.get(code) ?? inWords(code);

/** @param {string} code */
export const warningLabel = (code) => WARNINGS.get(code) ?? inWords(code).replace(/\beta\b/i, 'ETA');

/**
 * A sentence that stands alone. A reader's message, such as "is ignored", needs its place for that.
 * @param {Warning} warning
 */
export function warningSentence({ code = '', path, message }) {
  const needsPlace = path && /^\p{Ll}/u.test(message);
  const subject = `${path.replace(/^row/, 'Row')}${/^(is|has) /.test(message) ? '' : ':'}`;
  const text = needsPlace ? `${subject} ${message}` : message.charAt(0).toUpperCase() + message.slice(1);
  return OWN_MESSAGES.get(code) ?? text.replace(/[.?]?$/, (end) => end || '.');
}

/**
 * Nearly every export has these, so they are listed but raise no alarm.
 * @param {Warning} warning
 */
export const isRoutine = ({ code }) => code === 'ASSUMED_WINDOWS' || code === 'UNKNOWN_COLUMN';

/** @param {string | undefined} id */
export const companyLabel = (id) => id || 'No haulier';

/** @param {{id: string, truck?: string}} appointment */
export const bookingLabel = ({ id, truck }) => (truck ? `${id} (${truck})` : id);

/** @param {Appointment} appointment */
export function statusLabel({ status = 'BOOKED', locked }) {
  return inWords(status) + (locked ? ', locked' : '');
}

/**
 * @param {Day} day
 * @param {string | null | undefined} id
 */
export function windowLabel(day, id) {
  const window = id ? day.windows.get(id) : undefined;
  return window ? day.clock.span(window) : 'no window';
}

/**
 * '' when the driver has given no estimate.
 * @param {Day} day
 * @param {Appointment} appointment
 */
export function etaLabel(day, { eta, etaWindow }) {
  if (!eta) {
    return etaWindow ? windowLabel(day, etaWindow) : '';
  }
  return typeof eta === 'string' ? day.clock.label(eta) : day.clock.span({ start: eta.earliest, end: eta.latest });
}

/**
 * @param {Day} day
 * @param {Standby} standby
 */
export const standbyLabel = ({ clock }, { comeAt, until }) =>
  `Come at ${clock.label(comeAt)}, ${until ? `in by ${clock.label(until)}` : 'no place is certain'}`;

/**
 * @param {Day} day
 * @param {GateCall} call
 */
export function verdictLabel({ clock }, { verdict, until }) {
  const wait = until ? `Wait until about ${clock.label(until)}` : 'Wait';
  return { ADMIT: 'Come in', WAIT: wait, REFUSE: 'Not today' }[verdict];
}

/** @param {GateCall} call */
export const verdictReason = ({ reason }) => VERDICT_REASONS.get(reason) ?? inWords(reason);

/**
 * Without departures the server works the number out from the lanes.
 * @param {Day} day
 */
export function insideLabel({ answer: { inside, insideCounted }, snapshot: { rules } }) {
  const most = rules?.maxInside ? `, of ${rules.maxInside}` : '';
  return `${insideCounted || !inside ? '' : 'About '}${inside} inside${most}`;
}

/** @param {string} channel */
export const channelLabel = (channel) => (channel === 'SMS' ? channel : channel.toLowerCase());

/** @param {Delivery} delivery */
export function deliveryLabel({ state, channel = '', cause }) {
  const by = `by ${channelLabel(channel)}`;
  const labels = new Map([
    ['QUEUED', `About to go ${by}`],
    ['SENT', `Sent ${by}`],
    ['RETRYING', `Still trying ${by}`],
    ['FAILED', `Not sent ${by}`],
    ['UNKNOWN', `May have gone ${by}`],
  ]);
  return (labels.get(state) ?? 'Not sent') + (cause ? `. ${cause}` : '');
}

export const VERDICT_TONES = { ADMIT: 'good', WAIT: 'warn', REFUSE: 'bad' };

/** @param {string} code such as NO_SHOW */
export function inWords(code) {
  return code.charAt(0) + code.slice(1).toLowerCase().replaceAll('_', ' ');
}
