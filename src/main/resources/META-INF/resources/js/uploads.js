// Turns the user's files into a snapshot. The API does the reading, so that the page accepts just what it does.
/** @import {Envelope, Fault, Source, Upload} from './types.js' */
import { readSnapshot } from './api.js';
import { Problem } from './problem.js';

/** @param {File} file */
export const isJson = (file) => /\.json$/i.test(file.name) || file.type === 'application/json';

/**
 * @param {File} file a JSON snapshot
 * @param {AbortSignal} signal
 * @returns {Promise<Source>}
 */
export async function readSnapshotFile(file, signal) {
  const content = await contentOf(file);
  try {
    return { name: file.name, ...(await readSnapshot(content, signal)) };
  } catch (error) {
    if (error instanceof Problem && !error.remedy) {
      const faults = withIds(error.faults, await content.text());
      error.faults = faults.map(({ path, message }) => ({ path: path || file.name, message }));
    }
    throw error;
  }
}

/**
 * @param {Envelope} sheet
 * @param {AbortSignal} signal
 * @returns {Promise<Source>}
 */
export const readSheet = async (sheet, signal) => ({
  name: sheet.bookings.name,
  sheet,
  ...(await readSnapshot(sheet, signal)),
});

/**
 * @param {File} file
 * @returns {Promise<Upload>}
 */
export async function uploadOf(file) {
  const content = await contentOf(file);
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({ name: file.name, base64: String(reader.result).split(',')[1] ?? '' });
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(content);
  });
}

/** @param {string} base64 */
export const bytesOf = (base64) => Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));

/** @param {File} file */
async function contentOf(file) {
  try {
    return new Blob([await file.arrayBuffer()]);
  } catch {
    const message = 'Choose it again. A browser cannot read a file that has changed since it was chosen.';
    throw new Problem('The file could not be read', [{ path: file.name, message }]);
  }
}

/**
 * Adds the id to pointers such as /appointments/812/eta, since nobody counts to 812 in an editor.
 * @param {Fault[]} faults
 * @param {string} text
 */
function withIds(faults, text) {
  try {
    const snapshot = JSON.parse(text);
    return faults.map(({ path, message }) => {
      const [, list, index] = /^\/(appointments|windows|companies)\/(\d+)/.exec(path) ?? [];
      const id = snapshot?.[list]?.[index]?.id;
      return { path: typeof id === 'string' ? `${path} (${id})` : path, message };
    });
  } catch {
    return faults;
  }
}
