// A day that is planned afresh for each what-if. Nothing of it is stored on the server.
/** @import {Day, Plan, Snapshot, Source, Step} from '../types.js' */
/** @import {Work} from '../desk.js' */
import * as api from '../api.js';
import { counted } from '../numbers.js';
import { timetableOf } from '../standing.js';
import { subjectOf } from '../steps.js';
import { edited } from './edits.js';
import { assignmentsWithPicks, choicesOf, editedPlan } from './hand-picks.js';

const DEFAULT_TIME_LIMIT_MS = 1000;

/**
 * @param {Source} source
 * @param {Step[]} whatIfs
 * @param {Work} work
 */
export async function openDraft(source, whatIfs, work) {
  const original = await plan(source.snapshot, work);
  return whatIfs.length ? replanned(source, original, whatIfs, work) : asOpened(source, original);
}

/**
 * @param {Source} source
 * @param {Plan} original
 */
export const asOpened = (source, original) => dayOf(source, original, [], pinned(source, original), original);

/**
 * @param {Source} source
 * @param {Plan} original
 * @param {Step[]} whatIfs
 * @param {Work} work
 */
export async function replanned(source, original, whatIfs, work) {
  const edits = whatIfs.filter((step) => !step.choices);
  const snapshot = edits.reduce(edited, pinned(source, original));
  const solved = await plan(snapshot, work);
  return withPicks(source, edits.length ? original : solved, whatIfs, snapshot, solved, work);
}

/**
 * Lays the hand picks over a plan that is already solved.
 * @param {Source} source
 * @param {Plan} original
 * @param {Step[]} whatIfs
 * @param {Snapshot} snapshot
 * @param {Plan} solved
 * @param {Work} work
 */
export async function withPicks(source, original, whatIfs, snapshot, solved, { signal, working }) {
  const day = dayOf(source, original, whatIfs, snapshot, solved);
  if (!whatIfs.some((step) => step.choices)) {
    return day;
  }
  working('Checking your plan');
  const assignments = assignmentsWithPicks(day, solved);
  const evaluation = await api.evaluate(snapshot, choicesOf(assignments), signal);
  return dayOf(source, original, whatIfs, snapshot, solved, editedPlan(solved, assignments, evaluation));
}

/**
 * The what-ifs of a day that still mean the same in a fresh export of it.
 * @param {Day} day
 * @param {Snapshot} fresh
 */
export function whatIfsStillFitting({ whatIfs, windows }, fresh) {
  const same = new Set(fresh.windows.filter(({ id, start }) => windows.get(id)?.start === start).map(({ id }) => id));
  const ids = new Set(fresh.appointments.map(({ id }) => id));
  /** @param {{appointment?: string, window?: string | null}} part */
  const fits = ({ appointment, window }) => (!appointment || ids.has(appointment)) && (!window || same.has(window));
  /** @param {Step} step */
  const partsOf = (step) => [
    { appointment: subjectOf(step), window: step.lock?.window },
    ...(step.choices ?? []),
    ...step.events.filter((event) => 'window' in event),
  ];
  return same.size ? whatIfs.filter((step) => partsOf(step).every(fits)) : [];
}

/**
 * @param {Snapshot} snapshot
 * @param {Work} work
 */
function plan(snapshot, { signal, working }) {
  const limit = snapshot.solver?.timeLimitMs ?? DEFAULT_TIME_LIMIT_MS;
  working(`Planning ${counted(snapshot.appointments.length, 'booking')}`, limit);
  return api.plan(snapshot, signal);
}

/**
 * The clock stays at the time of the first plan, so that a what-if differs from it only by what was asked.
 * @param {Source} source
 * @param {Plan} original
 * @returns {Snapshot}
 */
const pinned = (source, original) => ({ ...source.snapshot, now: original.now });

/**
 * @param {Source} source
 * @param {Plan} original
 * @param {Step[]} whatIfs
 * @param {Snapshot} snapshot
 * @param {Plan} solved
 * @param {Plan} plan its assignments are in the snapshot's order
 * @returns {Day}
 */
function dayOf(source, original, whatIfs, snapshot, solved, plan = solved) {
  return {
    ...timetableOf(snapshot, plan.now),
    key: source,
    name: source.name,
    figures: plan,
    bookings: new Map(
      snapshot.appointments.map((appointment, index) => [
        appointment.id,
        { appointment, assignment: plan.assignments[index] },
      ]),
    ),
    reconfirm: plan.reconfirm.map((appointment) => ({ appointment })),
    warnings: [...plan.warnings, ...source.warnings],
    whatIfs,
    draft: { source, original, solved, plan },
  };
}
