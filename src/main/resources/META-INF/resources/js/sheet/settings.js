// The terminal's settings as the short form collects them, and what this browser remembers of them.
/** @import {Corrections, Terminal, Upload} from '../types.js' */
import { Stored } from '../storage.js';
import { bytesOf } from '../uploads.js';

/** @type {Stored<Terminal>} */
const stored = new Stored('localStorage', 'terminal');

/** @returns {Terminal} */
export const rememberedTerminal = () => stored.read() ?? {};

/**
 * Keeps only what holds on another day too.
 * @param {Terminal | null} terminal null to forget it
 */
export function rememberTerminal(terminal) {
  const lasting = terminal && {
    ...terminal,
    id: undefined,
    now: undefined,
    windows: undefined,
    windowPattern: terminal.windowPattern && { ...terminal.windowPattern, date: undefined },
    // A sheet is often named after its day.
    spreadsheet: { ...terminal.spreadsheet, sheet: undefined },
  };
  stored.write(lasting);
}

/**
 * @param {Terminal} terminal
 * @param {Corrections} corrections
 * @returns {Terminal}
 */
export function corrected(terminal, corrections) {
  const before = terminal.spreadsheet;
  const headings = { ...before?.headings, ...corrections.headings };
  const statuses = { ...before?.statuses, ...corrections.statuses };
  return { ...terminal, spreadsheet: { ...before, ...corrections, headings, statuses } };
}

/**
 * @param {Record<string, any>} terminal
 * @param {string} path such as language or gate.lanes
 * @returns {string | number | undefined}
 */
export function settingOf(terminal, path) {
  const [name, inner] = path.split('.');
  return inner ? terminal[name]?.[inner] : terminal[name];
}

/**
 * @param {Record<string, any>} terminal
 * @param {string} path such as language or gate.lanes
 * @param {string | number | undefined} value
 * @returns {Terminal}
 */
export function withSetting(terminal, path, value) {
  const [name, inner] = path.split('.');
  return { ...terminal, [name]: inner ? { ...terminal[name], [inner]: value } : value };
}

/**
 * The API gives a terminal file's settings back only with a sheet that it can read, and a correction must not drop them.
 * @param {Upload} file
 * @returns {Terminal}
 */
export function settingsIn({ base64 }) {
  try {
    return { ...JSON.parse(new TextDecoder().decode(bytesOf(base64))) };
  } catch {
    return {};
  }
}
