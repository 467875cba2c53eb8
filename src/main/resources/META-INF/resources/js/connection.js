// Which API the page talks to. It is never read from the page's address, so a link cannot send a token elsewhere.
import { accessToken, offersSignIn } from './sign-in.js';
import { Stored } from './storage.js';

/** @typedef {{address: string, scheme: string, secret: string}} Connection */

/** @type {Stored<Connection>} */
const stored = new Stored('sessionStorage', 'connection');

/** @type {Connection} */
let current = stored.read() ?? { address: '', scheme: 'none', secret: '' };

export const connection = () => current;

/** @param {Connection} value */
export function setConnection(value) {
  current = value;
  stored.write(value);
}

/**
 * Why an address cannot be used, or '' if it can.
 * @param {string} address
 */
export function faultOfAddress(address) {
  if (!address) {
    return '';
  }
  if (!URL.canParse(address)) {
    return 'Give a full address, such as https://api.example.com.';
  }
  const url = new URL(address);
  if (url.username || url.password || url.search || url.hash) {
    return 'Give the address alone, with no user name, query or fragment.';
  }
  const local = url.origin === location.origin || ['localhost', '127.0.0.1'].includes(url.hostname);
  return url.protocol === 'https:' || (url.protocol === 'http:' && local)
    ? ''
    : 'Use https, so that the token and the bookings do not travel in the clear.';
}

/** @param {string} route */
export function urlOf(route) {
  const base = current.address ? `${current.address.replace(/(\/v1)?\/*$/, '')}/` : document.baseURI;
  return new URL(route, base);
}

/** A sign-in's token is for the page's own address, and is sent to no other. */
export const usesSignIn = () => offersSignIn() && !current.address && current.scheme === 'none';

/** @returns {Promise<Record<string, string>>} */
export async function credentialHeaders() {
  if (current.scheme === 'key') {
    return { 'X-Api-Key': current.secret };
  }
  const token = usesSignIn() ? await accessToken() : current.secret;
  return token ? { Authorization: `Bearer ${token}` } : {};
}
