// The routes that the page calls.
/** @import {Alternatives, Assignment, Choice, DayEvent, DeskAnswer, Envelope, Evaluation} from './types.js' */
/** @import {ListedDay, LiveAlternatives, Plan, SheetReading, Snapshot, Terminal, Update, Warning} from './types.js' */
import { request } from './http.js';

/**
 * @param {Blob | Envelope} day
 * @param {AbortSignal} signal
 * @returns {Promise<{snapshot: Snapshot, warnings: Warning[]}>}
 */
export const readSnapshot = (day, signal) => post('v1/snapshots', day, signal);

/**
 * @param {Envelope} envelope
 * @param {AbortSignal} signal
 * @returns {Promise<SheetReading>}
 */
export const describeSheet = (envelope, signal) => post('v1/sheets', envelope, signal);

/**
 * @param {Envelope | undefined} sheet the user's own; without one, the answer is the plan's CSV
 * @param {Assignment[]} assignments
 * @param {AbortSignal} signal
 * @returns {Promise<{name: string, contentType: string, base64: string}>}
 */
export const plannedSheet = (sheet, assignments, signal) =>
  post('v1/sheets/planned', { ...sheet, assignments }, signal);

/**
 * @param {Snapshot} snapshot
 * @param {AbortSignal} signal
 * @returns {Promise<Plan>}
 */
export const plan = (snapshot, signal) => post('v1/plans', snapshot, signal);

/**
 * @param {Snapshot} snapshot
 * @param {Choice[]} assignments
 * @param {AbortSignal} signal
 * @returns {Promise<Evaluation>}
 */
export const evaluate = (snapshot, assignments, signal) => post('v1/evaluations', { snapshot, assignments }, signal);

/**
 * @param {Snapshot} snapshot
 * @param {string} appointment
 * @param {Choice[]} assignments the plan to price the offers against
 * @param {AbortSignal} signal
 * @returns {Promise<Alternatives>}
 */
export const alternatives = (snapshot, appointment, assignments, signal) =>
  post('v1/alternatives', { snapshot, appointment, assignments }, signal);

/**
 * @param {AbortSignal} signal
 * @returns {Promise<ListedDay[]>} newest first
 */
export const liveDays = async (signal) => (await request('GET', 'v1/days', { signal })).days;

/**
 * @param {string} id
 * @param {AbortSignal} signal
 * @returns {Promise<DeskAnswer>}
 */
export const desk = (id, signal) => request('GET', `${dayRoute(id)}/desk`, { signal });

/**
 * @param {string} id
 * @param {number} revision
 * @param {AbortSignal} signal
 * @returns {Promise<DeskAnswer | null>} null while the day is at that revision
 */
export const deskAfter = (id, revision, signal) =>
  request('GET', `${dayRoute(id)}/desk`, { headers: { 'If-None-Match': `"${revision}"` }, signal });

/**
 * @param {string} id
 * @param {AbortSignal} signal
 * @returns {Promise<Terminal>} the windows and settings of the day's last export
 */
export const terminalOfDay = async (id, signal) => (await request('GET', dayRoute(id), { signal })).terminal;

/**
 * @param {string} id
 * @param {Snapshot} snapshot
 * @param {'start' | 'merge'} purpose a start is refused if the day exists
 * @param {AbortSignal} signal
 * @returns {Promise<Update>}
 */
export function putDay(id, snapshot, purpose, signal) {
  const headers = { ...newKey(), ...(purpose === 'start' && { 'If-None-Match': '*' }) };
  return request('PUT', `${dayRoute(id)}?desk=true`, { body: JSON.stringify(snapshot), headers, signal });
}

/**
 * @param {string} id
 * @param {{now?: string, events: DayEvent[]}} news
 * @param {AbortSignal} signal
 * @param {number} [revision] at which the day must still be
 * @returns {Promise<Update>}
 */
export function sendEvents(id, news, signal, revision) {
  const headers = { ...newKey(), ...(revision !== undefined && { 'If-Match': `"${revision}"` }) };
  return request('POST', `${dayRoute(id)}/events?desk=true`, { body: JSON.stringify(news), headers, signal });
}

/**
 * @param {string} id
 * @param {{now?: string, events: DayEvent[]}} news
 * @param {AbortSignal} signal
 * @returns {Promise<Update>}
 */
export const previewEvents = (id, news, signal) => post(`${dayRoute(id)}/events?desk=true&preview=true`, news, signal);

/**
 * @param {string} id
 * @param {string} appointment
 * @param {AbortSignal} signal
 * @returns {Promise<LiveAlternatives>}
 */
export const liveAlternatives = (id, appointment, signal) =>
  post(`${dayRoute(id)}/alternatives`, { appointment }, signal);

/** @param {string} id */
const dayRoute = (id) => `v1/days/${encodeURIComponent(id)}`;

/** Not crypto.randomUUID, which a page served over plain http on a terminal's own network does not have. */
const newKey = () => ({ 'Idempotency-Key': crypto.getRandomValues(new Uint32Array(4)).join('-') });

/**
 * @param {string} route
 * @param {object} body
 * @param {AbortSignal} signal
 */
const post = (route, body, signal) =>
  request('POST', route, { body: body instanceof Blob ? body : JSON.stringify(body), signal });
