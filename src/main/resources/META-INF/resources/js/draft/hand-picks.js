// Lays the dispatcher's own choices over a solved plan.
/** @import {Assignment, Choice, Day, Evaluation, Plan, Snapshot, Step} from '../types.js' */
import { withLock } from './edits.js';

export const DRAFT_PICK = 'DISPATCHER_CHOICE';
const OPTIMAL_GAP = 0.0001;

/**
 * @param {Step[]} steps
 * @returns {Map<string, string | null>} the window picked for each booking; a later pick overrides an earlier one
 */
export const picksIn = (steps) =>
  new Map(steps.flatMap(({ choices = [] }) => choices).map(({ appointment, window }) => [appointment, window]));

/**
 * The snapshot with each hand pick as a lock, so that any plan of it keeps them.
 * @param {Day} day
 * @returns {Snapshot}
 */
export const snapshotWithPicks = ({ snapshot, whatIfs }) =>
  [...picksIn(whatIfs)].reduce((edited, [id, window]) => (window ? withLock(edited, id, window) : edited), snapshot);

/**
 * What differs from the bookings; the API leaves the rest as booked.
 * @param {Assignment[]} assignments
 * @returns {Choice[]}
 */
export function choicesOf(assignments) {
  return assignments
    .filter(({ outcome }) => outcome === 'MOVED' || outcome === 'UNPLACED')
    .map(({ appointment, window }) => ({ appointment, window: window ?? null }));
}

/**
 * @param {Day} day
 * @param {Plan} solved
 * @returns {Assignment[]}
 */
export function assignmentsWithPicks(day, solved) {
  const picked = picksIn(day.whatIfs);
  return solved.assignments.map((assignment) => {
    const window = picked.get(assignment.appointment);
    const untouched = window === undefined || window === assignment.window || assignment.outcome === 'RELEASED';
    return untouched ? assignment : reassigned(day, assignment, window);
  });
}

/**
 * @param {Plan} solved
 * @param {Assignment[]} assignments
 * @param {Evaluation} evaluation of those assignments
 * @returns {Plan}
 */
export function editedPlan(solved, assignments, evaluation) {
  const { valid, cost, summary, windows, queue, companies, emissions, reconfirm, brokenRules } = evaluation;
  const gap = Math.max(0, cost.total - solved.lowerBound) / Math.max(1, cost.total - cost.unplaced);
  const status = !valid ? 'INVALID' : gap <= OPTIMAL_GAP ? 'OPTIMAL' : 'FEASIBLE';
  const figures = { cost, summary, windows, queue, companies, emissions, reconfirm };
  return { ...solved, ...figures, status, gap, assignments, brokenRules };
}

/**
 * @param {Day} day
 * @param {Assignment} assignment
 * @param {string | null} id
 * @returns {Assignment}
 */
function reassigned(day, assignment, id) {
  const window = id === null ? undefined : day.windows.get(id);
  const kept = id === assignment.from;
  const subject = `Booking ${assignment.appointment}${assignment.truck ? `, truck ${assignment.truck}` : ''}`;
  return {
    ...assignment,
    outcome: !window ? 'UNPLACED' : kept ? 'KEPT' : 'MOVED',
    window: id,
    start: window?.start ?? null,
    end: window?.end ?? null,
    reason: DRAFT_PICK,
    message: window
      ? `${subject}: Your ${kept ? 'window stays' : 'new window is'} ${day.clock.span(window)}, as the dispatcher chose.`
      : `${subject}: You have no window after a change by the dispatcher. Please book again.`,
  };
}
