// The headline figures: a whole day's plan against first come, first served, or else the day as it stands.
/** @import {Booking, Day, Plan} from '../types.js' */
/** @import {Child} from '../dom.js' */
import { badge, byId, element, fill } from '../dom.js';
import { costBorne, leadingPollutant, waitingHours } from '../figures.js';
import { counted, hours, mass, percent, whole } from '../numbers.js';
import { isExpected, isOverdue, isUnplaced } from '../standing.js';
import { insideLabel } from '../wording.js';

/** @param {Day} day */
export function showGlance(day) {
  fill(byId('glance'), ...(day.plan && day.answer.revision === 1 ? planTiles(day.plan) : dayTiles(day)));
}

/** @param {Plan} plan */
function planTiles({ summary, cost, emissions, baseline }) {
  const gas = leadingPollutant(emissions);
  return [
    compared('moved', 'Moved', summary.moved, baseline.moved, whole),
    compared('unplaced', 'Unplaced', summary.unplaced, baseline.unplaced, whole),
    compared('waiting', 'Time at the gate and waiting', waitingHours(summary), waitingHours(baseline), hours),
    compared('cost', 'Cost, without penalties', costBorne(cost), costBorne(baseline.cost), whole),
    gas &&
      compared(
        'emissions',
        `${gasLabel(gas)} from idling and peak roads`,
        emissions[gas],
        baseline.emissions[gas],
        mass,
      ),
  ];
}

/** @param {Day} day */
function dayTiles(day) {
  const { summary, emissions } = day.figures;
  const all = [...day.bookings.values()];
  /** @param {(booking: Booking) => unknown} counts */
  const count = (counts) => whole(all.filter(counts).length);
  const gas = leadingPollutant(emissions);
  return [
    tile(
      'arrived',
      'Arrived',
      count(({ appointment }) => appointment.status === 'ARRIVED'),
      [`${count(isExpected)} still expected`],
    ),
    tile(
      'overdue',
      'Overdue',
      count((booking) => isOverdue(day, booking)),
      ['Should have come by now'],
    ),
    tile(
      'at-gate',
      'Waiting at the gate',
      count(({ call }) => call?.verdict === 'WAIT'),
      [insideLabel(day)],
    ),
    tile(
      'moved',
      'Moved',
      count(({ assignment }) => assignment.outcome === 'MOVED'),
      [`${counted(all.filter(({ standby }) => standby).length, 'other')} told when to come`],
    ),
    tile('unplaced', 'Unplaced', count(isUnplaced), ['Waiting for a window']),
    tile('waiting', 'Gate time to come', hours(summary.gateHours), [
      gas ? `Forecast, with ${mass(emissions[gas])} ${gasLabel(gas)}` : 'Forecast',
    ]),
  ];
}

/** @param {string} name */
const gasLabel = (name) => name.replace(/^co2$/i, 'CO₂');

/**
 * @param {string} name
 * @param {string} title
 * @param {number} value
 * @param {number} baseline
 * @param {(value: number) => string} format
 */
function compared(name, title, value, baseline, format) {
  const difference = Math.abs(value - baseline);
  const isCount = name === 'moved' || name === 'unplaced';
  const size = isCount || baseline === 0 ? format(difference) : percent(difference / baseline);
  // More moves are not worse in themselves: they are how the plan saves on the rest.
  const tone = name === 'moved' ? 'quiet' : value < baseline ? 'good' : 'warn';
  const change = format(value) !== format(baseline) && badge(`${value < baseline ? '−' : '+'}${size}`, tone);
  const note = ['First come, first served: ', element('span', { class: 'unbroken' }, format(baseline))];
  return tile(name, title, format(value), note, change);
}

/**
 * @param {string} name
 * @param {string} title
 * @param {string} figure
 * @param {Child[]} note
 * @param {Child} [change]
 */
function tile(name, title, figure, note, change) {
  return element(
    'div',
    {},
    element('dt', {}, title),
    element('dd', { class: 'figure' }, element('span', { id: `figure-${name}` }, figure), change),
    element('dd', { class: 'quiet' }, ...note),
  );
}
