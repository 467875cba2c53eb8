// What a live day's what-ifs would do, until they are applied or discarded.
/** @import {Day} from '../types.js' */
/** @import {Desk} from '../desk.js' */
import { byId, element, fill, onClick } from '../dom.js';
import { counted } from '../numbers.js';
import { companyLabel, reasonLabel, windowLabel } from '../wording.js';
import { problemNotice } from './problem.js';
import { PagedTable } from './table.js';

/**
 * @param {Desk} desk
 * @returns {(day: Day) => void}
 */
export function previewView(desk) {
  const panel = byId('preview');
  const table = new PagedTable('preview-table', 'Changes if applied', 6);
  let count = 0;
  onClick('apply', () => desk.apply());
  onClick('discard', () => desk.undoAll());
  return (day) => {
    const { live, whatIfs } = day;
    const isNew = whatIfs.length > count;
    count = whatIfs.length;
    panel.hidden = !live || !count;
    if (panel.hidden) {
      return;
    }
    const changes = live?.preview?.changes ?? [];
    const effect = changes.length ? `${counted(changes.length, 'booking')} would change.` : 'No window would change.';
    byId('preview-title').textContent = `Preview: ${whatIfs.map(({ label }) => label).join('; ')}`;
    byId('apply', HTMLButtonElement).disabled = !live?.preview;
    fill(
      byId('preview-effect'),
      live?.preview
        ? element('p', {}, `${effect} The figures and charts show the preview; the lists of bookings do not.`)
        : problemNotice(live?.previewFault, 'Undo the what-if that no longer fits, or discard them all.'),
    );
    table.show({
      rows: changes,
      columns: [
        { title: 'Booking', kind: 'name', cell: ({ appointment }) => appointment },
        {
          title: 'Truck and company',
          kind: 'party',
          cell: ({ truck, company }) => [truck, element('small', {}, companyLabel(company))],
        },
        { title: 'Now', kind: 'tight', cell: ({ from }) => windowLabel(day, from) },
        { title: 'If applied', kind: 'tight', cell: ({ window }) => element('strong', {}, windowLabel(day, window)) },
        { title: 'Reason', kind: 'prose', cell: ({ reason }) => reason && reasonLabel(reason) },
      ],
    });
    if (isNew) {
      panel.scrollIntoView({ block: 'nearest' });
    }
  };
}
