// What the browser keeps for the page. Storage can be full or turned off; the page then works on without it.

/** @template Value */
export class Stored {
  #area;
  #key;

  /**
   * @param {'sessionStorage' | 'localStorage'} area
   * @param {string} name
   */
  constructor(area, name) {
    this.#area = area;
    this.#key = `reslot.${name}`;
  }

  /** @returns {Value | null} */
  read() {
    try {
      return JSON.parse(window[this.#area].getItem(this.#key) ?? 'null');
    } catch {
      return null;
    }
  }

  /**
   * @param {Value | null} value
   * @returns {boolean} whether it was kept
   */
  write(value) {
    try {
      // First, so that a value too large to keep does not leave an older one behind.
      window[this.#area].removeItem(this.#key);
      if (value !== null) {
        window[this.#area].setItem(this.#key, JSON.stringify(value));
      }
      return true;
    } catch {
      return false;
    }
  }
}
