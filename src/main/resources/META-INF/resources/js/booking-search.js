/** @import {Booking} from './types.js' */
import { OUTCOMES, reasonLabel } from './wording.js';

/** @type {WeakMap<Booking, string>} */
const texts = new WeakMap();

/**
 * A test for bookings that hold every word of a query, whatever their case, accents, spaces or punctuation.
 * @param {string} query
 * @returns {(booking: Booking) => boolean}
 */
export function matching(query) {
  const words = query.split(/\s+/).map(folded).filter(Boolean);
  return (booking) => words.every((word) => textOf(booking).includes(word));
}

/**
 * Puts first the bookings whose id or plate is the query itself, so that A1 comes before A10.
 * @param {Booking[]} bookings
 * @param {string} query
 */
export function exactFirst(bookings, query) {
  const wanted = folded(query);
  /** @param {Booking} booking */
  const isExact = (booking) => textOf(booking).split(' ', 2).includes(wanted);
  return wanted ? [...bookings.filter(isExact), ...bookings.filter((booking) => !isExact(booking))] : bookings;
}

/** @param {string} text */
export function folded(text) {
  return text
    .normalize('NFKD')
    .replace(/[\p{M}\p{P}\s]/gu, '')
    .toLowerCase();
}

/** @param {Booking} booking */
function textOf(booking) {
  let text = texts.get(booking);
  if (text === undefined) {
    const { id, truck, company } = booking.appointment;
    const { outcome, reason } = booking.assignment;
    text = [id, truck, company, OUTCOMES[outcome].label, reason && reasonLabel(reason)]
      .map((each) => folded(each ?? ''))
      .join(' ');
    texts.set(booking, text);
  }
  return text;
}
