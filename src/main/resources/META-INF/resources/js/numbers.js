// Numbers in words. The locale is fixed because the page's language is.

const WHOLE = new Intl.NumberFormat('en', { maximumFractionDigits: 0 });
const TENTHS = new Intl.NumberFormat('en', { minimumFractionDigits: 1, maximumFractionDigits: 1 });
const CENTS = new Intl.NumberFormat('en', { minimumFractionDigits: 2, maximumFractionDigits: 2 });

/** @param {number} value */
export const whole = (value) => WHOLE.format(value);

/** @param {number} value */
export const tenths = (value) => TENTHS.format(value);

/** @param {number} value */
export const money = (value) => CENTS.format(value);

/** @param {number} value */
export const hours = (value) => `${tenths(value)} h`;

/** @param {number} grams */
export function mass(grams) {
  return grams < 1000 ? `${tenths(grams)} g` : `${(grams < 100_000 ? TENTHS : WHOLE).format(grams / 1000)} kg`;
}

/** @param {number} share */
export const percent = (share) => `${(share < 0.01 ? CENTS : share < 0.1 ? TENTHS : WHOLE).format(100 * share)}%`;

/**
 * @param {number} value a difference
 * @param {(value: number) => string} [format]
 */
export function signed(value, format = money) {
  const size = format(Math.abs(value));
  return size === format(0) ? size : `${value < 0 ? '−' : '+'}${size}`;
}

/**
 * @param {number} count
 * @param {string} noun
 */
export const counted = (count, noun) => `${whole(count)} ${noun}${count === 1 ? '' : 's'}`;

/** Orders T2 before T10. */
export const naturalOrder = new Intl.Collator('en', { numeric: true }).compare;
