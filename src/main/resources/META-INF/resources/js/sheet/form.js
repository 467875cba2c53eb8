// The fields of the short form. Each stands for one setting of the terminal.
/** @import {SheetReading, Terminal} from '../types.js' */
import { byId, fill, option } from '../dom.js';
import { counted, whole } from '../numbers.js';
import { corrected } from './settings.js';

const FULL_DATE = new Intl.DateTimeFormat('en-GB', { timeZone: 'UTC', dateStyle: 'full' });

/** @param {string} id */
const input = (id) => byId(`sheet-${id}`, HTMLInputElement);
/** @param {string} id */
const select = (id) => byId(`sheet-${id}`, HTMLSelectElement);

/**
 * @param {(edit: (terminal: Terminal) => Terminal) => void} onEdit
 * @returns {(terminal: Terminal, reading: SheetReading) => void} draws the fields
 */
export function settingsForm(onEdit) {
  /**
   * @param {HTMLInputElement | HTMLSelectElement} field
   * @param {(terminal: Terminal, value: string | undefined) => Terminal} edit an emptied field is worked out again
   */
  const bind = (field, edit) =>
    field.addEventListener('change', () => {
      const value = field.value.trim() || undefined;
      onEdit((terminal) => edit(terminal, value));
    });
  for (const name of ['quota', 'open', 'close', 'minutes']) {
    bind(input(name), (terminal, value) => ({
      ...terminal,
      windowPattern: {
        ...terminal.windowPattern,
        [name]: value && input(name).type === 'number' ? Number(value) : value,
      },
    }));
  }
  bind(input('zone'), (terminal, timeZone) => ({ ...terminal, timeZone }));
  bind(input('now'), (terminal, now) => ({ ...terminal, now }));
  bind(select('name'), (terminal, sheet) => corrected(terminal, { sheet }));
  bind(select('date-order'), (terminal, dateOrder) => corrected(terminal, { dateOrder }));
  bind(input('encoding'), (terminal, encoding) => corrected(terminal, { encoding }));
  bind(input('one-day'), (terminal) => corrected(terminal, { ignoreOtherDays: input('one-day').checked }));
  fill(byId('time-zones'), ...Intl.supportedValuesOf('timeZone').map((zone) => option(zone)));
  return draw;
}

/**
 * @param {Terminal} terminal
 * @param {SheetReading} reading
 */
function draw({ timeZone, now, windows: listed, windowPattern, spreadsheet }, reading) {
  const { windows, sheets, sheet, bookings, headingRow } = reading;
  show(input('quota'), windowPattern?.quota);
  show(input('zone'), timeZone);
  show(input('open'), windowPattern?.open ?? windows?.open);
  show(input('close'), (windowPattern?.close ?? windows?.close)?.replace('24:00', '00:00'));
  show(input('minutes'), windowPattern?.minutes ?? windows?.minutes);
  show(input('now'), now && /\d\d:\d\d/.exec(now)?.[0]);
  show(input('encoding'), spreadsheet?.encoding);
  show(select('date-order'), spreadsheet?.dateOrder);
  input('one-day').checked = Boolean(spreadsheet?.ignoreOtherDays);
  byId('sheet-pattern', HTMLFieldSetElement).disabled = byId('sheet-pattern').hidden = Boolean(listed);
  input('zone').required = !listed;
  fill(select('name'), option('', 'Work it out'), ...sheets.map((name) => option(name)));
  select('name').value = sheet ?? '';
  byId('sheet-name-label').hidden = sheets.length < 2;
  byId('sheet-busiest').textContent = windows?.busiest ? `The fullest window has ${whole(windows.busiest)}.` : '';
  const dates = (windows?.dates ?? []).map((date) => FULL_DATE.format(Date.parse(date)));
  const when = dates.length > 1 ? ` from ${dates[0]} to ${dates.at(-1)}` : dates.length ? ` for ${dates[0]}` : '';
  byId('sheet-facts').textContent = headingRow
    ? `${counted(bookings, 'row')}${when}, with headings in row ${headingRow}.`
    : '';
}

/**
 * An answer that comes while the user is typing must not overwrite the field.
 * @param {HTMLInputElement | HTMLSelectElement} field
 * @param {string | number | null | undefined} value
 */
function show(field, value) {
  if (field !== document.activeElement || !field.closest('dialog')?.open) {
    field.value = String(value ?? '');
  }
}
