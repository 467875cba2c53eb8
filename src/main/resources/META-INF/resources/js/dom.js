// Builds elements. Strings only ever become text nodes, so no id or name can turn into markup.

/** @typedef {Node | string | null | undefined | false} Child */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {...Child} children
 */
export function element(tag, attributes, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    node.setAttribute(name, value);
  }
  fill(node, ...children);
  return node;
}

/**
 * @param {Element} node
 * @param {...Child} children
 */
export function fill(node, ...children) {
  node.replaceChildren(...children.flatMap((child) => child || []));
}

/**
 * @template {HTMLElement} [Type=HTMLElement]
 * @param {string} id
 * @param {new () => Type} [type]
 * @returns {Type}
 */
export function byId(id, type) {
  const node = document.getElementById(id);
  if (!(node instanceof (type ?? HTMLElement))) {
    throw new Error(`The page has no fitting element #${id}`);
  }
  return /** @type {Type} */ (node);
}

/**
 * @param {string} label
 * @param {() => unknown} onClick
 * @param {Record<string, string>} [attributes] `data-key` lets the button keep the focus when it is drawn again
 */
export function button(label, onClick, attributes = {}) {
  const node = element('button', { type: 'button', ...attributes }, label);
  node.addEventListener('click', () => onClick());
  return node;
}

/**
 * A button of a row that may leave its list when pressed. The second half of a double click would hit the next row.
 * @param {string} label
 * @param {string} subject tells it from the same button of other rows
 * @param {() => unknown} onClick
 */
export function rowButton(label, subject, onClick) {
  const name = `${label}: ${subject}`;
  const node = element('button', { type: 'button', class: 'small', 'data-key': name, 'aria-label': name }, label);
  node.addEventListener('click', (event) => event.detail > 1 || onClick());
  return node;
}

/**
 * @param {string} value
 * @param {string} [label]
 */
export const option = (value, label = value) => element('option', { value }, label);

/**
 * @param {string} text
 * @param {string} tone
 */
export function badge(text, tone) {
  return element('span', { class: `badge ${tone}` }, text);
}

/**
 * @param {string} tone
 * @param {string} headline
 * @param {...Child} rest
 */
export function notice(tone, headline, ...rest) {
  return element('div', { class: `notice ${tone}` }, element('strong', {}, headline), ' ', ...rest);
}

/**
 * @param {string} id
 * @param {() => unknown} handle
 */
export function onClick(id, handle) {
  byId(id).addEventListener('click', () => handle());
}

/**
 * @param {string} id
 * @param {() => unknown} handle
 */
export function onSubmit(id, handle) {
  byId(id).addEventListener('submit', (event) => {
    event.preventDefault();
    handle();
  });
}

/**
 * Fills a container anew without throwing a keyboard user back to the top of the page.
 * @param {HTMLElement} container
 * @param {...Child} children
 */
export function refill(container, ...children) {
  const focused = document.activeElement;
  const key = focused instanceof HTMLElement && container.contains(focused) ? focused.dataset.key : undefined;
  fill(container, ...children);
  if (key !== undefined) {
    focusByKey(container, key);
  }
}

/**
 * Focuses the control with this `data-key` or, if it is gone, the panel around the container.
 * @param {HTMLElement} container
 * @param {string} key
 */
export function focusByKey(container, key) {
  const target = container.querySelector(`[data-key="${CSS.escape(key)}"]`) ?? container.closest('[tabindex]');
  if (target instanceof HTMLElement) {
    target.focus({ preventScroll: true });
  }
}
