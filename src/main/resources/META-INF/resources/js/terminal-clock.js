/** @import {Snapshot} from './types.js' */

export const MINUTE = 60_000;
export const DAY = 24 * 60 * MINUTE;
const DATE = new Intl.DateTimeFormat('en-GB', { timeZone: 'UTC', weekday: 'short', day: 'numeric', month: 'short' });
const FULL_DATE = new Intl.DateTimeFormat('en-GB', { timeZone: 'UTC', dateStyle: 'full' });

/** @typedef {string | number} Time ISO 8601 with an offset, or milliseconds since 1970 */

/** Shows and reads times as the terminal's wall clock does, whatever zone the browser is in. */
export class TerminalClock {
  #offsetAt;
  #mainDay;
  /** @type {Map<number, number>} */
  #offsets = new Map();

  /**
   * @param {Snapshot} snapshot
   * @param {Time} now
   */
  constructor(snapshot, now) {
    const starts = snapshot.windows.map((window) => window.start).sort((a, b) => instant(a) - instant(b));
    const ofZone = snapshot.timeZone ? offsetsOfZone(snapshot.timeZone) : null;
    this.#offsetAt = ofZone ?? offsetsOfWindows(starts);
    const offset = this.offset(starts[0]);
    this.zone = snapshot.timeZone ?? (offset ? `UTC${offsetText(offset)}` : 'UTC');
    /** Programs often write UTC for a terminal that lies elsewhere, so these may not be the times on its clocks. */
    this.assumesUtc = !snapshot.timeZone && !offset;
    // A time without a date is today's or, where today has no window, of the windows' own day.
    const shown = starts.find((start) => this.#dayNumber(start) === this.#dayNumber(now));
    const main = shown ?? starts[(starts.length - 1) >> 1];
    this.#mainDay = this.#dayNumber(main);
    this.date = FULL_DATE.format(this.#wall(main));
    this.isoDate = this.toInput(main).slice(0, 10);
  }

  /**
   * Milliseconds that the terminal is ahead of UTC.
   * @param {Time} time
   */
  offset(time) {
    const at = instant(time);
    const offset = this.#offsets.get(at) ?? this.#offsetAt(at);
    this.#offsets.set(at, offset);
    return offset;
  }

  /** @param {Time} time */
  hourAndMinute(time) {
    return this.toInput(time).slice(11);
  }

  /**
   * "Tue 3 Mar"
   * @param {Time} time
   */
  dayOf(time) {
    return DATE.format(this.#wall(time)).replace(',', '');
  }

  /**
   * "14:30", with the date on another day, and with the offset in the hour that a clock change repeats.
   * @param {Time} time
   */
  label(time) {
    const date = this.#dayNumber(time) === this.#mainDay ? '' : `${this.dayOf(time)} `;
    return date + this.hourAndMinute(time) + (this.#isRepeated(time) ? this.#offsetNote(time) : '');
  }

  /** @param {{start: Time, end: Time}} window */
  span({ start, end }) {
    if (instant(end) - instant(start) >= DAY) {
      return `${this.label(start)}–${this.label(end)}`;
    }
    const clocksChange = this.offset(start) !== this.offset(end);
    return `${this.label(start)}–${this.hourAndMinute(end)}${clocksChange ? this.#offsetNote(end) : ''}`;
  }

  /**
   * The value of a datetime-local field.
   * @param {Time} time
   */
  toInput(time) {
    return new Date(this.#wall(time)).toISOString().slice(0, 16);
  }

  /**
   * A datetime-local value with the terminal's offset. A repeated time is the first of the two, unless that has passed.
   * @param {string} value
   * @param {Time} now
   */
  fromInput(value, now) {
    const wall = Date.parse(`${value}Z`);
    const readings = this.#instantsAt(wall);
    return this.iso(readings.find((at) => at >= instant(now)) ?? readings.at(-1) ?? wall - this.offset(wall - DAY));
  }

  /** @param {Time} time */
  iso(time) {
    return new Date(this.#wall(time)).toISOString().slice(0, 19) + offsetText(this.offset(time));
  }

  /** @param {Time} time */
  #wall(time) {
    return instant(time) + this.offset(time);
  }

  /** @param {Time} time */
  #dayNumber(time) {
    return Math.floor(this.#wall(time) / DAY);
  }

  /** @param {Time} time */
  #isRepeated(time) {
    return this.#instantsAt(this.#wall(time)).length > 1;
  }

  /** @param {Time} time */
  #offsetNote(time) {
    return ` (UTC${offsetText(this.offset(time))})`;
  }

  /** @param {number} wall */
  #instantsAt(wall) {
    const offsets = new Set([this.offset(wall - DAY), this.offset(wall + DAY)]);
    return [...offsets].map((offset) => wall - offset).filter((at) => this.#wall(at) === wall);
  }
}

/** @param {Time} time */
export function instant(time) {
  return typeof time === 'number' ? time : Date.parse(time);
}

/**
 * Windows may overlap, so the end breaks a tie.
 * @param {{start: Time, end: Time}} a
 * @param {{start: Time, end: Time}} b
 */
export const windowOrder = (a, b) => instant(a.start) - instant(b.start) || instant(a.end) - instant(b.end);

/**
 * From the first start to the last end.
 * @param {{start: Time, end: Time}[]} windows
 */
export function extentOf(windows) {
  return {
    start: Math.min(...windows.map(({ start }) => instant(start))),
    end: Math.max(...windows.map(({ end }) => instant(end))),
  };
}

/**
 * Null when the browser does not know the zone.
 * @param {string} timeZone
 * @returns {((at: number) => number) | null}
 */
function offsetsOfZone(timeZone) {
  try {
    const format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
    return (at) => offsetIn(format.format(at));
  } catch {
    return null;
  }
}

/**
 * Each time takes the offset of the last window that has started by then.
 * @param {string[]} starts
 * @returns {(at: number) => number}
 */
function offsetsOfWindows(starts) {
  const changes = starts.filter((start, index) => index === 0 || offsetIn(start) !== offsetIn(starts[index - 1]));
  return (at) => offsetIn(changes.findLast((start) => instant(start) <= at) ?? changes[0]);
}

/** @param {string} text ends in an offset such as +05:30, or in none for UTC */
function offsetIn(text) {
  const match = /([+−-])(\d\d):(\d\d)(:\d\d)?$/.exec(text);
  return match ? (match[1] === '+' ? 1 : -1) * (60 * Number(match[2]) + Number(match[3])) * MINUTE : 0;
}

/** @param {number} offset */
function offsetText(offset) {
  return (offset < 0 ? '-' : '+') + new Date(Math.abs(offset)).toISOString().slice(11, 16);
}
