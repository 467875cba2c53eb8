// Which of a plan's figures can be reported.
/** @import {Cost} from './types.js' */

/** @type {[keyof Cost, string][]} What somebody bears. Only these count as cost or as saved. */
export const COST_PARTS = [
  ['change', 'Moving bookings'],
  ['buffer', 'Waiting for a window to start'],
  ['gate', 'Time at the gate'],
  ['surcharge', 'Surcharges, such as overtime'],
  ['emissions', 'Emissions'],
];

/** @type {[keyof Cost, string][]} These steer the planner, and nobody pays them. */
export const PENALTIES = [
  ['unplaced', 'Bookings left unplaced'],
  ['queueExcess', 'Too long a queue'],
  ['fairnessExcess', "Moves beyond a haulier's fair share"],
];

/** @param {Cost} cost */
export const costBorne = (cost) => COST_PARTS.reduce((sum, [part]) => sum + cost[part], 0);

/** @param {{gateHours: number, bufferHours: number}} summary */
export const waitingHours = ({ gateHours, bufferHours }) => gateHours + bufferHours;

/**
 * CO2, or the first pollutant of a terminal that lists its own without it. Masses of different ones are never added.
 * @param {Record<string, number>} emissions
 * @returns {string | undefined}
 */
export function leadingPollutant(emissions) {
  const names = Object.keys(emissions);
  return names.find((name) => /^co[2₂]$/i.test(name)) ?? names[0];
}
