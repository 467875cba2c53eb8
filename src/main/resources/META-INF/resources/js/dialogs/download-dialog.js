/** @import {Envelope} from '../types.js' */
/** @import {Desk} from '../desk.js' */
import { isDemo } from '../demo-day.js';
import { byId, onClick } from '../dom.js';
import { savePlan, savePlanAsSheet, saveSnapshot } from '../downloads.js';
import { sheetOf } from '../session.js';
import { rememberedTerminal } from '../sheet/settings.js';
import { uploadOf } from '../uploads.js';
import { attempt, modal } from './modal.js';

/**
 * @param {Desk} desk
 * @returns {() => void} opens the dialog
 */
export function downloadDialog(desk) {
  const dialog = modal('download-dialog');
  const file = byId('download-sheet-file', HTMLInputElement);

  /** @param {() => Promise<Envelope | undefined>} sheet */
  const saveSheet = (sheet) =>
    attempt(dialog, (onFailure) =>
      desk.run(async ({ signal, working }) => {
        working('Writing the sheet');
        return desk.day && savePlanAsSheet(desk.day, await sheet(), signal);
      }, onFailure),
    );

  onClick('download-sheet', () => {
    const sheet = desk.day && sheetOf(desk.day);
    // The server keeps a day's bookings, not the file, so a colleague has to choose it.
    return sheet ? saveSheet(async () => sheet) : file.click();
  });
  file.addEventListener('change', () => {
    const chosen = file.files?.[0];
    file.value = '';
    return chosen && saveSheet(async () => ({ terminal: rememberedTerminal(), bookings: await uploadOf(chosen) }));
  });
  onClick('download-csv', () => saveSheet(async () => undefined));
  for (const [id, save] of Object.entries({ 'download-plan': savePlan, 'download-snapshot': saveSnapshot })) {
    onClick(id, () => {
      dialog.close();
      return desk.day && save(desk.day);
    });
  }
  return () => {
    const { day } = desk;
    if (day) {
      const sheet = sheetOf(day);
      byId('download-warning').hidden = !day.draft?.plan.brokenRules?.length;
      byId('download-sheet').hidden = byId('download-sheet-note').hidden = !sheet && (isDemo(day) || !day.live);
      byId('download-sheet-note').textContent =
        `${sheet?.bookings.name ?? 'The export that you choose'}, with new columns for each booking's window and message.`;
      dialog.showModal();
    }
  };
}
