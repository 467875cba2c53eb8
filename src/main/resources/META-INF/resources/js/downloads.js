// Saves what is on screen, hand picks included.
/** @import {Day, Envelope} from './types.js' */
import { plannedSheet } from './api.js';
import { DRAFT_PICK, snapshotWithPicks } from './draft/hand-picks.js';
import { bytesOf } from './uploads.js';

const LINK_LIFETIME_MS = 60_000;
/** The only reason for a hand pick that the API writes. Those who read a draft's CSV rely on the page's own. */
const API_PICK = 'TERMINAL_HAND_PICK';

/** @param {Day} day */
export const saveSnapshot = (day) =>
  saveJson(nameOf(day, 'snapshot.json'), day.live ? day.snapshot : snapshotWithPicks(day));

/** @param {Day} day */
export function savePlan(day) {
  const plan = day.draft ? day.draft.plan : { id: day.live.id, revision: day.live.revision, ...day.figures };
  saveJson(nameOf(day, 'plan.json'), { ...plan, assignments: assignmentsOf(day), warnings: day.warnings });
}

/**
 * @param {Day} day
 * @param {Envelope | undefined} sheet the user's own, to add the plan's columns to; without one, the plan's CSV
 * @param {AbortSignal} signal
 */
export async function savePlanAsSheet(day, sheet, signal) {
  const assignments = assignmentsOf(day).map((each) =>
    each.reason === DRAFT_PICK ? { ...each, reason: API_PICK } : each,
  );
  const { name, contentType, base64 } = await plannedSheet(sheet, assignments, signal);
  const bytes = bytesOf(base64);
  const content =
    day.draft && !sheet
      ? new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes).replaceAll(`,${API_PICK},`, `,${DRAFT_PICK},`)
      : bytes;
  save(sheet ? name : nameOf(day, 'plan.csv'), new Blob([content], { type: contentType }));
}

/**
 * @param {string} name
 * @param {object} value
 */
export function saveJson(name, value) {
  save(name, new Blob([JSON.stringify(value, null, 1), '\n'], { type: 'application/json' }));
}

/** @param {Day} day */
const assignmentsOf = (day) => [...day.bookings.values()].map(({ assignment }) => assignment);

/**
 * @param {Day} day
 * @param {string} suffix
 */
function nameOf(day, suffix) {
  const name = day.live?.id ?? day.snapshot.id ?? day.name.replace(/\.\w+$/, '');
  return `${name.replace(/[^\p{L}\p{N}_-]+/gu, '-').slice(0, 80)}-${suffix}`;
}

/**
 * @param {string} name
 * @param {Blob} content
 */
export function save(name, content) {
  const link = document.createElement('a');
  link.download = name;
  link.href = URL.createObjectURL(content);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), LINK_LIFETIME_MS);
}
