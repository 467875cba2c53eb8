/** @import {Fault} from './types.js' */

/** A failure that a person can act on. */
export class Problem extends Error {
  /**
   * @param {string} title
   * @param {Fault[]} [faults]
   * @param {{status?: number, remedy?: 'connection' | 'sign-in'}} [details] the HTTP status, and what might help
   */
  constructor(title, faults = [], { status = 0, remedy } = {}) {
    super(title);
    this.faults = faults;
    this.status = status;
    this.remedy = remedy;
  }
}

/**
 * @param {unknown} error
 * @param {...number} statuses
 */
export const hasStatus = (error, ...statuses) => error instanceof Problem && statuses.includes(error.status);
