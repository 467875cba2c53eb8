/** @import {Desk} from '../desk.js' */
import { byId, onSubmit } from '../dom.js';
import { isOver } from '../standing.js';
import { plannedAsOf } from '../steps.js';
import { modal } from './modal.js';

/**
 * @param {Desk} desk
 * @returns {() => void} opens the dialog
 */
export function clockDialog(desk) {
  const dialog = modal('clock-dialog');
  const now = byId('clock-now', HTMLInputElement);
  onSubmit('clock-form', () => {
    dialog.close();
    if (desk.day) {
      desk.suppose(plannedAsOf(desk.day, desk.day.clock.fromInput(now.value, desk.day.now)));
    }
  });
  return () => {
    const { day } = desk;
    if (day) {
      now.value = day.clock.toInput(day.draft && isOver(day) ? day.figures.windows[0].start : day.now);
      now.min = day.live ? now.value : '';
      dialog.showModal();
    }
  };
}
