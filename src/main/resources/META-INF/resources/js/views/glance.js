// The headline figures: a plan's against first come, first served, and a live day's as it stands.
/** @import {Day, Figures, Plan} from '../types.js' */
/** @import {Child} from '../dom.js' */
import { badge, byId, element, fill } from '../dom.js';
import { costBorne, leadingPollutant, waitingHours } from '../figures.js';
import { hours, mass, percent, whole } from '../numbers.js';
import { isExpected } from '../standing.js';

/** @param {Day} day */
export function showGlance(day) {
  fill(byId('glance'), ...(day.draft ? planTiles(day.figures, day.draft.solved) : liveTiles(day)));
}

/**
 * @param {Figures} figures
 * @param {Plan} solved
 */
function planTiles({ summary, cost, emissions }, { baseline }) {
  const gas = leadingPollutant(emissions);
  return [
    compared('moved', 'Moved', summary.moved, baseline.moved, whole),
    compared('unplaced', 'Unplaced', summary.unplaced, baseline.unplaced, whole),
    compared('waiting', 'Time at gate and buffer', waitingHours(summary), waitingHours(baseline), hours),
    compared('cost', 'Cost, without penalties', costBorne(cost), costBorne(baseline.cost), whole),
    gas && compared('emissions', gasLabel(gas), emissions[gas], baseline.emissions[gas], mass),
  ];
}

/** @param {Day} day */
function liveTiles({ bookings, figures: { summary, emissions } }) {
  const all = [...bookings.values()];
  const arrived = all.filter(({ appointment }) => appointment.status === 'ARRIVED').length;
  /** @param {string} outcome */
  const count = (outcome) => whole(all.filter(({ assignment }) => assignment.outcome === outcome).length);
  const gas = leadingPollutant(emissions);
  return [
    tile('arrived', 'Arrived', whole(arrived), [`${whole(all.filter(isExpected).length)} still expected`]),
    tile('moved', 'Moved', count('MOVED'), ['From the window as booked']),
    tile('unplaced', 'Unplaced', count('UNPLACED'), ['Waiting for a window']),
    tile('waiting', 'Time at the gate', hours(summary.gateHours), ['Forecast, all trucks still to come']),
    gas && tile('emissions', gasLabel(gas), mass(emissions[gas]), ['Forecast for the rest of the day']),
  ];
}

/** @param {string} name */
const gasLabel = (name) => `${name.replace(/^co2$/i, 'CO₂')} from idling and peak roads`;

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
