// The list of what-ifs and hand picks in force, each with its undo.
/** @import {Day, Draft} from '../types.js' */
/** @import {Desk} from '../desk.js' */
import { button, byId, element, onClick, refill } from '../dom.js';
import { costBorne } from '../figures.js';
import { signed, whole } from '../numbers.js';

/**
 * @param {Desk} desk
 * @returns {(day: Day) => void}
 */
export function whatIfView(desk) {
  onClick('plan-again', () => desk.planAgain());
  onClick('undo-all', () => {
    byId('plan-again').focus();
    desk.undoAll();
  });
  return (day) => {
    const steps = day.whatIfs;
    const items = steps.map((step, index) => {
      const attributes = { class: 'small', 'data-key': `undo ${index}`, 'aria-label': `Undo: ${step.label}` };
      return element(
        'li',
        {},
        element('span', {}, step.label),
        button('Undo', () => desk.undo(step), attributes),
      );
    });
    byId('undo-all').hidden = !steps.length;
    // A live day cannot go back in time, so only a replay's clock is the dispatcher's to set.
    byId('ask-clock').hidden = day.live?.replay === false;
    refill(
      byId('what-if-list'),
      steps.length > 0 && element('ol', {}, ...items),
      steps.length > 0 && day.draft && element('p', { class: 'notice' }, effect(day.draft)),
    );
  };
}

/** @param {Draft} draft */
function effect({ plan, original }) {
  /** @param {'moved' | 'unplaced'} count */
  const change = (count) => `${count} ${whole(original.summary[count])} → ${whole(plan.summary[count])}`;
  const cost = signed(costBorne(plan.cost) - costBorne(original.cost), whole);
  return `Against the day as opened: cost ${cost}, ${change('moved')}, ${change('unplaced')}.`;
}
