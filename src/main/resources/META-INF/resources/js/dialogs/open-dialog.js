// Opens a day: a live one, the demo, or one from files that are chosen or dropped.
/** @import {Day, Source} from '../types.js' */
/** @import {Desk} from '../desk.js' */
import { liveDays } from '../api.js';
import { demoDay, isDemo } from '../demo-day.js';
import { button, byId, fill, onClick } from '../dom.js';
import { extentOf } from '../terminal-clock.js';
import { isJson, readSnapshotFile } from '../uploads.js';
import { attempt, modal } from './modal.js';

const PATIENCE_MS = 15_000;

/**
 * @param {Desk} desk
 * @param {ReturnType<typeof import('../sheet/sheet-dialog.js').sheetDialog>} sheets
 * @param {(id: string, source: Source) => void} offerMerge
 */
export function openDialog(desk, sheets, offerMerge) {
  const dialog = modal('open-dialog');
  const chooser = byId('day-file', HTMLInputElement);

  async function open() {
    dialog.showModal();
    // Without the list, files can still be opened, and any fault of the connection shows then.
    const days = await liveDays(AbortSignal.timeout(PATIENCE_MS)).catch(() => []);
    byId('live-days').hidden = !days.length;
    fill(
      byId('live-day-list'),
      ...days.map(({ id, replay }) =>
        button(replay ? `${id} (replay)` : id, () => attempt(dialog, (onFailure) => desk.join(id, onFailure))),
      ),
    );
  }

  /** @param {File} file */
  function openSnapshot(file) {
    /** @param {(error: unknown) => void} onFailure */
    const request = async (onFailure) => {
      /** @type {Source | undefined} */
      let source;
      await desk.run(async ({ signal, working }) => {
        working('Reading the day');
        source = await readSnapshotFile(file, signal);
      }, onFailure);
      const { day } = desk;
      if (source && day?.live && !isDemo(day) && overlap(day, source)) {
        dialog.close();
        offerMerge(day.live.id, source);
        return true;
      }
      return source !== undefined && desk.open(source, onFailure);
    };
    attempt(dialog, request, `${file.name} was not opened.`);
  }

  /** @param {File[]} files a snapshot, a sheet, or a sheet with its terminal file */
  function take(files) {
    const sheet = files.find((file) => !isJson(file));
    const json = files.find(isJson);
    if (!sheet && json && sheets.isOpen()) {
      sheets.takeTerminalFile(json);
      return;
    }
    document.querySelectorAll('dialog').forEach((each) => each.close());
    if (sheet) {
      sheets.open(sheet, json);
    } else if (json) {
      openSnapshot(json);
    }
  }

  chooser.addEventListener('change', () => {
    const files = [...(chooser.files ?? [])];
    // Or choosing the same file again, once it is exported anew, would do nothing.
    chooser.value = '';
    take(files);
  });
  onClick('open-demo', () => attempt(dialog, (onFailure) => desk.open(demoDay(), onFailure)));
  return { open, take };
}

/**
 * @param {Day} day
 * @param {Source} source
 */
function overlap(day, source) {
  const [one, other] = [extentOf(day.snapshot.windows), extentOf(source.snapshot.windows)];
  return one.start < other.end && other.start < one.end;
}
