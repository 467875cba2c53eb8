// The tab strip: one stop for the Tab key, with the arrow keys, Home and End moving along it.
import { byId } from '../dom.js';
import { whole } from '../numbers.js';

const tabs = [...byId('tabs').querySelectorAll('button')];

/** @param {Element} tab */
const panelOf = (tab) => tab.getAttribute('aria-controls') ?? '';

export function setUpTabs() {
  tabs.forEach((tab) => {
    tab.addEventListener('click', () => selectTab(panelOf(tab)));
    tab.addEventListener('keydown', (event) => {
      const shown = tabs.filter((each) => each.checkVisibility());
      const index = shown.indexOf(tab);
      const step = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
      const next = step === undefined ? undefined : shown.at(step % shown.length);
      if (next) {
        event.preventDefault();
        selectTab(panelOf(next));
        next.focus();
      }
    });
  });
  selectTab(panelOf(tabs[0]));
}

/** @param {string} panel */
export function selectTab(panel) {
  for (const tab of tabs) {
    const selected = panelOf(tab) === panel;
    tab.setAttribute('aria-selected', String(selected));
    tab.tabIndex = selected ? 0 : -1;
    byId(panelOf(tab)).hidden = !selected;
  }
}

/**
 * @param {string} panel
 * @param {number} count
 */
export function setTabCount(panel, count, urgent = false) {
  const counter = byId(`tab-${panel}`).querySelector('.count');
  counter?.replaceChildren(whole(count));
  counter?.classList.toggle('urgent', urgent && count > 0);
}
