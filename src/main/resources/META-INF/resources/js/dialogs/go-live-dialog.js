// Makes a draft the live day, with its what-ifs.
/** @import {Day} from '../types.js' */
/** @import {Desk} from '../desk.js' */
import { DEMO_ID, isDemo } from '../demo-day.js';
import { byId, onSubmit } from '../dom.js';
import { counted } from '../numbers.js';
import { hasStatus } from '../problem.js';
import { DAY, instant } from '../terminal-clock.js';
import { attempt, modal } from './modal.js';

const EXISTS = 412;
/** The server takes a day for a replay if it starts further than this from the clock. */
const REPLAY_DISTANCE = DAY / 2;

/**
 * @param {Desk} desk
 * @param {ReturnType<typeof import('./merge-dialog.js').mergeDialog>} offerMerge
 * @returns {() => void} opens the dialog
 */
export function goLiveDialog(desk, offerMerge) {
  const dialog = modal('go-live-dialog');
  const name = byId('live-id', HTMLInputElement);

  onSubmit('go-live-form', async () => {
    const { day } = desk;
    if (!day?.draft) {
      return;
    }
    const { source } = day.draft;
    const id = name.value;
    // The day starts from the export as it came. With the what-ifs written in, the next export would undo them.
    const start = { ...source, snapshot: { ...source.snapshot, now: isReplay(day) ? day.now : source.snapshot.now } };
    const whatIfs = carried(day);
    const started = await attempt(dialog, (onFailure) => {
      /** @param {unknown} error */
      const refuse = (error) => {
        if (hasStatus(error, EXISTS)) {
          dialog.close();
          offerMerge(id, source);
        } else {
          onFailure(error);
        }
      };
      return desk.send(id, start, 'start', refuse, whatIfs);
    });
    if (started && desk.day?.live?.preview) {
      desk.apply();
    }
  });

  return () => {
    const { day } = desk;
    if (day?.draft) {
      const count = carried(day).length;
      const left = day.whatIfs.filter((step) => step.lock || (step.now && !isReplay(day))).map(({ label }) => label);
      name.value = isDemo(day) ? DEMO_ID : day.clock.isoDate;
      byId('go-live-notes').textContent = [
        isReplay(day) && `It will be a replay: its clock stands at ${day.clock.label(day.now)} until you move it on.`,
        count > 0 && `It takes over ${counted(count, 'what-if')}.`,
        left.length > 0 && `It leaves out: ${left.join('; ')}.`,
      ]
        .filter(Boolean)
        .join(' ');
      dialog.showModal();
    }
  };
}

/** @param {Day} day */
const isReplay = (day) => Math.abs(instant(day.now) - Date.now()) > REPLAY_DISTANCE;

/** @param {Day} day */
const carried = (day) => day.whatIfs.filter(({ events }) => events.length);
