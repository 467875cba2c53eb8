/** @import {Day, Source, Step, Update} from './types.js' */
import * as api from './api.js';
import { isDemo } from './demo-day.js';
import { asOpened, openDraft, replanned, whatIfsStillFitting, withPicks } from './draft/draft.js';
import { liveDay, newsOf, sameChanges } from './live/live.js';
import { hasStatus, Problem } from './problem.js';
import { keepSheet } from './session.js';
import { subjectOf } from './steps.js';
import { isRoutine } from './wording.js';

const STALE = 412;
const ATTEMPTS_TO_APPLY = 5;

/**
 * @typedef {{signal: AbortSignal, working: (label: string, expectedMs?: number) => void}} Work
 * @typedef {(error: unknown) => void} OnFailure
 *
 * @typedef {object} Listener
 * @property {(day: Day) => void} changed
 * @property {(day: Day, step: Step, update: Update) => void} recorded a live day has stored what this desk sent
 * @property {Work['working']} working
 * @property {() => void} idle
 * @property {OnFailure} failed
 */

/**
 * Holds the day on screen and carries out what the dispatcher asks of it. Requests run one after another, and the day
 * changes only when one succeeds, so an error or a stop loses nothing. Each resolves to whether it succeeded.
 */
export class Desk {
  /** @type {Day | null} */
  day = null;
  #listener;
  #queue = Promise.resolve(true);
  #waiting = 0;
  #stopper = new AbortController();

  /** @param {Listener} listener */
  constructor(listener) {
    this.#listener = listener;
  }

  get isBusy() {
    return this.#waiting > 0;
  }

  /**
   * Opens a draft. A sheet of the draft on screen takes over its what-ifs, since an export knows nothing of them.
   * @param {Source} source
   * @param {OnFailure} [onFailure]
   * @param {Step[]} [whatIfs]
   */
  open(source, onFailure, whatIfs) {
    return this.#enqueue(async (work) => {
      const before = source.sheet && this.day?.draft && !isDemo(this.day) ? this.day : null;
      this.#show(
        await openDraft(source, whatIfs ?? (before ? whatIfsStillFitting(before, source.snapshot) : []), work),
      );
    }, onFailure);
  }

  /**
   * @param {string} id of a live day
   * @param {OnFailure} [onFailure]
   * @param {Step[]} [whatIfs]
   */
  join(id, onFailure, whatIfs = []) {
    return this.#enqueue(async ({ signal, working }) => {
      working('Opening the live day');
      this.#show(await liveDay(await api.desk(id, signal), whatIfs, signal));
    }, onFailure);
  }

  /**
   * Starts a live day, or merges a fresh export into it.
   * @param {string} id
   * @param {Source} source
   * @param {'start' | 'merge'} purpose
   * @param {OnFailure} onFailure
   * @param {Step[]} [whatIfs] to preview on the day
   */
  send(id, source, purpose, onFailure, whatIfs) {
    return this.#enqueue(async ({ signal, working }) => {
      working(purpose === 'start' ? 'Starting the live day' : 'Merging the export');
      const update = await api.putDay(id, source.snapshot, purpose, signal);
      keepSheet(id, source.sheet);
      const day = this.#show(await liveDay(update.desk, whatIfs ?? this.day?.whatIfs ?? [], signal));
      const label = purpose === 'start' ? 'The day is live' : `${source.name} is merged`;
      const counts = purpose === 'start' ? { added: undefined } : {};
      // A draft has shown its warnings already. A live day gets its ETAs by phone, so an export needs none.
      const warnings = source.warnings.filter(
        (each) => purpose === 'merge' && !isRoutine(each) && each.code !== 'NO_ETA_COLUMN',
      );
      this.#listener.recorded(day, { label, events: [] }, { ...update, ...counts, warnings });
    }, onFailure);
  }

  /**
   * News for a live day, which stores it. In a draft it is one more what-if.
   * @param {Step} step
   * @param {OnFailure} [onFailure]
   */
  report(step, onFailure) {
    const id = this.day?.live?.id;
    if (id === undefined) {
      return this.suppose(step, onFailure);
    }
    return this.#revise(async ({ whatIfs }, { signal, working }) => {
      working('Recording');
      const update = await api.sendEvents(id, newsOf([step]), signal);
      this.#listener.recorded(this.#show(await liveDay(update.desk, whatIfs, signal)), step, update);
    }, onFailure);
  }

  /**
   * @param {Step} step
   * @param {OnFailure} [onFailure]
   */
  suppose(step, onFailure) {
    const subject = step.choices ? undefined : subjectOf(step);
    return this.#revise(async (day, work) => {
      // What is supposed of a booking overrides an earlier hand pick for it.
      const kept = day.whatIfs.filter((each) => !each.choices || subjectOf(each) !== subject);
      const next = await withWhatIfs(day, [...kept, step], Boolean(step.choices), work);
      if (next.live?.previewFault) {
        throw next.live.previewFault;
      }
      this.#show(next);
    }, onFailure);
  }

  /** @param {Step} step */
  undo(step) {
    return this.#revise(async (day, work) => {
      const others = day.whatIfs.filter((each) => each !== step);
      this.#show(await withWhatIfs(day, others, Boolean(step.choices), work));
    });
  }

  undoAll() {
    return this.#revise(async (day, work) => {
      this.#show(day.draft ? asOpened(day.draft.source, day.draft.original) : await withWhatIfs(day, [], false, work));
    });
  }

  /** @param {OnFailure} [onFailure] */
  planAgain(onFailure) {
    return this.#revise(async (day, work) => this.#show(await withWhatIfs(day, day.whatIfs, false, work)), onFailure);
  }

  /** Makes a live day's what-ifs real, but only with the changes that their preview showed. */
  apply() {
    const shown = this.day?.live?.preview?.changes;
    return this.#revise(async (first, { signal, working }) => {
      working('Applying');
      let day = first;
      for (let attempt = 0; attempt < ATTEMPTS_TO_APPLY; attempt++) {
        const { live, whatIfs } = day;
        if (!shown || !live?.preview || !sameChanges(live.preview.changes, shown)) {
          break;
        }
        try {
          const update = await api.sendEvents(live.id, newsOf(whatIfs), signal, live.revision);
          const step = { ...newsOf(whatIfs), label: whatIfs.map(({ label }) => label).join('; ') };
          this.#listener.recorded(this.#show(await liveDay(update.desk, [], signal)), step, update);
          return;
        } catch (error) {
          if (!hasStatus(error, STALE)) {
            throw error;
          }
          day = this.#show(await liveDay(await api.desk(live.id, signal), whatIfs, signal));
        }
      }
      if (day.whatIfs.length) {
        const advice = 'Look at the new preview, then apply it again.';
        throw new Problem('Other news came in first, so nothing was applied', [{ path: '', message: advice }]);
      }
    });
  }

  /**
   * Fetches what others have reported, beside the dispatcher's own requests and never over their results.
   * @param {boolean} inFull even if the revision is the same
   * @param {AbortSignal} signal
   */
  async catchUp(inFull, signal) {
    const { day } = this;
    if (!day?.live || this.#waiting) {
      return;
    }
    const { id, revision } = day.live;
    const answer = await (inFull ? api.desk(id, signal) : api.deskAfter(id, revision, signal));
    const next = answer && (await liveDay(answer, day.whatIfs, signal));
    if (next && this.day === day && !this.#waiting) {
      this.#show(next);
    }
  }

  /** Gives up the running request and those behind it. */
  stop() {
    this.#stopper.abort();
    this.#stopper = new AbortController();
  }

  /**
   * Any other request, with the same progress and Stop button.
   * @param {(work: Work) => Promise<unknown>} task
   * @param {OnFailure} [onFailure]
   */
  run(task, onFailure) {
    return this.#enqueue(task, onFailure);
  }

  /** @param {Day} day */
  #show(day) {
    this.day = day;
    this.#listener.changed(day);
    return day;
  }

  /**
   * @param {(day: Day, work: Work) => Promise<unknown>} revise
   * @param {OnFailure} [onFailure]
   */
  #revise(revise, onFailure) {
    const key = this.day?.key;
    // A step asked of one day must not reach another that was opened in the meantime.
    return this.#enqueue(async (work) => this.day && this.day.key === key && revise(this.day, work), onFailure);
  }

  /**
   * @param {(work: Work) => Promise<unknown>} task
   * @param {OnFailure} onFailure
   * @returns {Promise<boolean>}
   */
  #enqueue(task, onFailure = this.#listener.failed) {
    const { signal } = this.#stopper;
    this.#waiting++;
    this.#queue = this.#queue.then(async () => {
      try {
        signal.throwIfAborted();
        await task({ signal, working: this.#listener.working });
        return true;
      } catch (error) {
        if (!signal.aborted) {
          onFailure(error);
        }
        return false;
      } finally {
        if (--this.#waiting === 0) {
          this.#listener.idle();
        }
      }
    });
    return this.#queue;
  }
}

/**
 * @param {Day} day
 * @param {Step[]} whatIfs
 * @param {boolean} onlyPicksDiffer so that a draft need not be planned again
 * @param {Work} work
 * @returns {Promise<Day>}
 */
async function withWhatIfs(day, whatIfs, onlyPicksDiffer, work) {
  if (day.draft) {
    const { source, original, solved } = day.draft;
    return onlyPicksDiffer
      ? withPicks(source, original, whatIfs, day.snapshot, solved, work)
      : replanned(source, original, whatIfs, work);
  }
  work.working('Trying it out');
  return liveDay(day.live.answer, whatIfs, work.signal);
}
