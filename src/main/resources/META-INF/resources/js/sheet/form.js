// The fields of the short form. Each stands for one setting of the terminal.
/** @import {SheetReading, Terminal} from '../types.js' */
import { byId, fill, option } from '../dom.js';
import { counted, whole } from '../numbers.js';
import { corrected, settingOf, withSetting } from './settings.js';

const FULL_DATE = new Intl.DateTimeFormat('en-GB', { timeZone: 'UTC', dateStyle: 'full' });

/** @param {string} id */
const input = (id) => byId(`sheet-${id}`, HTMLInputElement);
/** @param {string} id */
const select = (id) => byId(`sheet-${id}`, HTMLSelectElement);

/** Each is named by its setting's path, such as gate.lanes. */
const gateFields = [...byId('sheet-gate').querySelectorAll('input'), ...byId('sheet-gate').querySelectorAll('select')];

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
  /** @type {(field: HTMLInputElement | HTMLSelectElement, path: string) => void} */
  const bindTo = (field, path) =>
    bind(field, (terminal, value) =>
      withSetting(terminal, path, value && field.type === 'number' ? Number(value) : value),
    );
  ['quota', 'open', 'close', 'minutes'].forEach((name) => bindTo(input(name), `windowPattern.${name}`));
  gateFields.forEach((field) => bindTo(field, field.name));
  bindTo(input('zone'), 'timeZone');
  bindTo(input('now'), 'now');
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
function draw(terminal, reading) {
  const { timeZone, now, windows: listed, windowPattern, spreadsheet } = terminal;
  const { windows, sheets, sheet, bookings, headingRow } = reading;
  show(input('quota'), windowPattern?.quota);
  show(input('zone'), timeZone);
  show(input('open'), windowPattern?.open ?? windows?.open);
  show(input('close'), (windowPattern?.close ?? windows?.close)?.replace('24:00', '00:00'));
  show(input('minutes'), windowPattern?.minutes ?? windows?.minutes);
  show(input('now'), now && /\d\d:\d\d/.exec(now)?.[0]);
  show(input('encoding'), spreadsheet?.encoding);
  show(select('date-order'), spreadsheet?.dateOrder);
  gateFields.forEach((field) => show(field, settingOf(terminal, field.name)));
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
    // A terminal file may spell out the default, which is a list's first choice.
    if (field instanceof HTMLSelectElement && field.selectedIndex < 0) {
      field.selectedIndex = 0;
    }
  }
}
