// The gate screen: one large answer for the truck at the barrier, and who waits, is called or is inside.
/** @import {Day, Step} from '../types.js' */
/** @import {OnFailure} from '../desk.js' */
/** @import {Deed, Truck} from './trucks.js' */
import { newKey, sendKeptEvents } from '../api.js';
import { isNamedBy } from '../booking-search.js';
import { Desk } from '../desk.js';
import { byId, fill, notice, onSubmit } from '../dom.js';
import { Problem } from '../problem.js';
import { resume } from '../session.js';
import { prepareSignIn } from '../sign-in.js';
import { isOver } from '../standing.js';
import { statusChanged } from '../steps.js';
import { instant, MINUTE } from '../terminal-clock.js';
import { problemNotice } from '../views/problem.js';
import { watchLiveDay } from '../watch.js';
import { Presses } from './presses.js';
import { showAnswer, showKept, showLists, showMatches } from './screen.js';
import { found, plateOf, trucksOf, walkIn } from './trucks.js';

const RETRY_MS = 3000;
const PATIENCE_MS = 8000;
/** The server's time comes rounded and a little late, so only a tablet's clock that is further off is corrected. */
const NOTABLE_SKEW = 2 * MINUTE;

/** A gate works on a live day as it is: it has no use for a draft, or for the desk's what-ifs. */
class GateDesk extends Desk {
  /** @override */
  async open() {
    fill(byId('problem'), notice('warn', 'No day is live.', 'Start one at the desk.'));
    return true;
  }

  /**
   * @override
   * @param {string} id
   * @param {OnFailure} [onFailure]
   */
  join(id, onFailure) {
    return super.join(id, onFailure);
  }
}

const search = byId('search', HTMLInputElement);
let skew = 0;
let inContact = true;
/** Polls may get through while presses do not, as when the store cannot be written. */
let isHeldUp = false;
let shownId = '';
/** @type {{appointment: string, revision: number, label: string} | undefined} */
let lastSent;

const desk = new GateDesk({
  changed(day) {
    skew = instant(day.now) - Date.now();
    draw();
  },
  recorded() {
    lastSent = undefined;
    draw();
  },
  heard() {},
  working() {
    byId('main').ariaBusy = 'true';
    fill(byId('problem'));
  },
  idle: () => (byId('main').ariaBusy = 'false'),
  failed: showProblem,
});

const presses = new Presses(async ({ appointment, step }, { revision }) => {
  lastSent = { appointment, revision, label: step.label };
  await desk.catchUp(false, AbortSignal.timeout(PATIENCE_MS));
});

/** @param {Day} day */
const timeOn = (day) =>
  day.answer.replay ? day.now : day.clock.iso(Date.now() + (Math.abs(skew) > NOTABLE_SKEW ? skew : 0));

function draw() {
  const { day } = desk;
  const kept = presses.all.filter(({ refusal }) => refusal || isHeldUp);
  showKept(kept, presses.survivesAReload, (press) => {
    presses.drop(press);
    draw();
  });
  if (!day) {
    return;
  }
  const trucks = trucksOf(day, presses.all);
  const sent = lastSent?.appointment === shownId && inContact ? lastSent : undefined;
  byId('day-name').textContent = day.name;
  byId('day-facts').textContent = `${day.clock.date} · ${day.clock.label(timeOn(day))}`;
  byId('day-state').textContent = inContact ? 'Live' : 'No connection';
  byId('day-state').className = `badge ${inContact ? 'good' : 'bad'}`;
  byId('to-desk', HTMLAnchorElement).hash = `day=${day.answer.id}`;
  showAnswer(day, trucks.get(shownId), act, sent && (() => desk.takeBack(sent.revision, sent.label)));
  showLists(day, trucks, act);
  const plate = search.value.trim().toUpperCase();
  const matches = plate ? found(trucks, plate) : [];
  const isStranger = plate.length > 2 && matches.every(({ place }) => ['inside', 'left', 'released'].includes(place));
  const booking = isStranger && walkIn(day, plate, timeOn(day));
  showMatches(day, matches, act, booking ? { plate, book: () => book(day, plate) } : undefined);
}

/**
 * @param {Truck} truck
 * @param {Deed} deed
 */
function act(truck, deed) {
  const { day } = desk;
  if (day) {
    const { id } = truck.appointment;
    const at = deed === 'CANCEL' || deed === 'UNDO' ? undefined : timeOn(day);
    press(day, id, { ...statusChanged(truck, deed), events: [{ type: deed, appointment: id, at }] });
  }
}

/**
 * @param {Day} day
 * @param {string} plate
 */
function book(day, plate) {
  const booking = walkIn(day, plate, timeOn(day));
  return booking && press(day, booking.id, booking.step);
}

/**
 * @param {Day} day
 * @param {string} appointment
 * @param {Step} step
 */
async function press(day, appointment, step) {
  presses.add({ day: day.answer.id, appointment, step, time: day.clock.label(timeOn(day)) });
  shownId = appointment;
  lastSent = undefined;
  search.value = '';
  byId('main').ariaBusy = 'true';
  draw();
  byId('answer').scrollIntoView({ block: 'nearest' });
  await send();
  byId('main').ariaBusy = 'false';
}

async function send() {
  const fault = await presses.send().catch((error) => error);
  isHeldUp = Boolean(fault);
  noteContact(fault);
  draw();
}

/** @param {unknown} fault of the last call, or null */
function noteContact(fault) {
  if (inContact === Boolean(fault)) {
    inContact = !fault;
    fill(byId('problem'));
    // The badge says that the server is away. A key or a sign-in needs somebody to act.
    if (fault instanceof Problem && [401, 403, 404].includes(fault.status)) {
      showProblem(fault);
    }
    draw();
  }
}

/** @param {unknown} error */
function showProblem(error) {
  const needsKey = error instanceof Problem && error.remedy === 'connection' && error.status > 0;
  fill(byId('problem'), problemNotice(error, needsKey ? 'Go to the desk, and set the connection there.' : ''));
}

/** A place that comes free with the hour calls a truck in only once an update lets time pass. */
function letTimePass() {
  const { day } = desk;
  if (day && !day.answer.replay && day.answer.gate.some(({ verdict }) => verdict === 'WAIT')) {
    sendKeptEvents(day.answer.id, { events: [] }, newKey(), AbortSignal.timeout(PATIENCE_MS)).catch(noteContact);
  }
}

search.addEventListener('input', draw);
onSubmit('find-form', () => {
  const { day } = desk;
  const matches = day && search.value.trim() ? found(trucksOf(day, presses.all), search.value) : [];
  const [first] = matches;
  // Part of a plate that several trucks share must not report the wrong one.
  if (first && (isNamedBy(first, search.value) || matches.every((each) => plateOf(each) === plateOf(first)))) {
    shownId = first.appointment.id;
    search.value = '';
    if (first.place === 'away') {
      act(first, 'AT_GATE');
    }
    draw();
  }
});
window.addEventListener('hashchange', () => resume(desk));
watchLiveDay(desk, noteContact);
setInterval(letTimePass, MINUTE);

/** Looks for the day too: a tablet may start while the server is down, and stays on overnight. */
async function keepTrying() {
  const { day } = desk;
  const isDone = day && isOver(day) && !day.answer.replay && !day.answer.gate.length;
  if (!day || isDone) {
    history.replaceState(null, '', day ? location.pathname : location.href);
    await resume(desk, day ? noteContact : showProblem);
  }
  const isBehind = presses.all.some(({ refusal }) => !refusal);
  if (isBehind) {
    await send();
  }
  setTimeout(keepTrying, (isDone || !desk.day) && !isBehind ? MINUTE : RETRY_MS);
}

try {
  if (await prepareSignIn()) {
    keepTrying();
  }
} catch (error) {
  showProblem(error);
}
