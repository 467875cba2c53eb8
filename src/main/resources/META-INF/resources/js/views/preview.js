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
  onClick('discard', () => desk.withdraw());
  return (day) => {
    const { preview, previewFault, whatIfs } = day;
    const isNew = whatIfs.length > count;
    count = whatIfs.length;
    panel.hidden = !preview && !previewFault;
    if (panel.hidden) {
      return;
    }
    const changes = preview?.changes ?? [];
    const effect = changes.length ? `${counted(changes.length, 'booking')} would change.` : 'No window would change.';
    byId('preview-title').textContent = `Preview: ${whatIfs.map(({ label }) => label).join('; ')}`;
    byId('apply', HTMLButtonElement).disabled = !preview;
    fill(
      byId('preview-effect'),
      preview
        ? element('p', {}, `${effect} The figures and charts show the preview; the lists of bookings do not.`)
        : problemNotice(previewFault, 'Undo the what-if that no longer fits, or discard them all.'),
    );
    table.show({
      rows: changes,
      columns: [
        { title: 'Booking', kind: 'name', cell: ({ appointment }) => appointment },
        {
          title: 'Truck and haulier',
          kind: 'party',
          cell: ({ truck, company }) => [truck, element('small', {}, companyLabel(company))],
        },
        { title: 'Now', kind: 'tight', cell: ({ from }) => windowLabel(day, from) },
        {
          title: 'If applied',
          kind: 'tight',
          cell: ({ window, reason }) =>
            element('strong', {}, reason === 'HAULIER_STANDBY' ? 'Standby' : windowLabel(preview?.day ?? day, window)),
        },
        { title: 'Reason', kind: 'prose', cell: ({ reason }) => reason && reasonLabel(reason) },
      ],
    });
    if (isNew) {
      panel.scrollIntoView({ block: 'nearest' });
    }
  };
}
