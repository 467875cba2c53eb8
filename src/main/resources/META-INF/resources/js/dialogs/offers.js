// The windows that one driver could be offered, and those refused.
/** @import {Booking, Choice, Day, Refusal, Step} from '../types.js' */
import { alternatives, liveAlternatives } from '../api.js';
import { badge, byId, element, fill, rowButton } from '../dom.js';
import { choicesOf } from '../draft/hand-picks.js';
import { counted, signed, whole } from '../numbers.js';
import { pickedByHand } from '../steps.js';
import { problemNotice } from '../views/problem.js';
import { PagedTable } from '../views/table.js';
import { ruleLabel, windowLabel } from '../wording.js';

/**
 * @typedef {{window: string, figure: string, consequences: string[], knockOn: Choice[]}} Offer
 * @typedef {{offers: Offer[], refused: Refusal[]}} Offers
 */

/** @param {(pick: Step) => void} onPick */
export function offersPanel(onPick) {
  const state = byId('offers-state');
  const refusals = byId('refused', HTMLDetailsElement);
  const offerTable = new PagedTable('offers', 'Windows to offer', 6);
  const refusalTable = new PagedTable('refused-table', 'Windows refused', 10);
  let stopper = new AbortController();

  /**
   * @param {Day} day
   * @param {Booking} booking
   * @param {Offers} answer
   */
  function draw(day, booking, { offers, refused }) {
    const { assignment } = booking;
    /** @type {(label: string, window: string, knockOn: Choice[]) => HTMLElement} */
    const pickButton = (label, window, knockOn) =>
      window === assignment.window
        ? badge(day.live ? 'Its window' : 'In this plan', 'accent')
        : rowButton(label, windowLabel(day, window), () => onPick(pickedByHand(day, booking, window, knockOn)));

    offerTable.show({
      rows: offers,
      empty: 'No window can be offered without breaking a rule.',
      columns: [
        { title: 'Window', kind: 'name', cell: ({ window }) => windowLabel(day, window) },
        { title: day.live ? 'Free' : 'Extra cost, with penalties', kind: 'number', cell: ({ figure }) => figure },
        {
          title: 'Knock-on',
          kind: 'tight',
          cell: ({ consequences }) =>
            consequences.length ? consequences.map((each) => element('div', {}, each)) : 'None',
        },
        { title: 'By hand', kind: 'buttons', cell: ({ window, knockOn }) => pickButton('Pick', window, knockOn) },
      ],
    });
    refusals.hidden = !refused.length;
    refusals.open ||= !offers.length && !day.live;
    byId('refused-title').textContent = `${counted(refused.length, 'window')} refused, and why`;
    const mayBreakRules = day.draft && assignment.outcome !== 'RELEASED';
    refusalTable.show({
      // Windows that are over interest nobody, so they go last.
      rows: refused.toSorted((a, b) => Number(a.rule === 'WINDOW_CLOSED') - Number(b.rule === 'WINDOW_CLOSED')),
      columns: [
        { title: 'Window', kind: 'name', cell: ({ window }) => windowLabel(day, window) },
        { title: 'Rule', kind: 'prose', cell: ({ rule, message }) => [ruleLabel(rule), element('small', {}, message)] },
        {
          title: mayBreakRules ? 'By hand' : '',
          kind: 'buttons',
          cell: ({ window }) => mayBreakRules && pickButton('Try anyway', window, []),
        },
      ],
    });
  }

  return {
    clear() {
      stopper.abort();
      fill(state, element('p', { class: 'quiet' }, 'Looking at the windows…'));
      fill(byId('offers'));
      refusals.hidden = true;
      refusals.open = false;
      offerTable.rewind();
      refusalTable.rewind();
    },
    /**
     * The offers on screen stay until the new ones come, since a live day may change every few seconds.
     * @param {Day} day
     * @param {Booking} booking
     */
    async load(day, booking) {
      stopper.abort();
      stopper = new AbortController();
      const { signal } = stopper;
      try {
        draw(day, booking, await offersFor(day, booking.appointment.id, signal));
        fill(state);
      } catch (error) {
        if (!signal.aborted) {
          fill(state, problemNotice(error));
        }
      }
    },
  };
}

/**
 * @param {Day} day
 * @param {string} id
 * @param {AbortSignal} signal
 * @returns {Promise<Offers>}
 */
async function offersFor(day, id, signal) {
  if (day.live) {
    const answer = await liveAlternatives(day.live.id, id, signal);
    const offers = answer.alternatives.map(({ window, free, knockOn }) => ({
      window,
      figure: whole(free),
      consequences: knockOn.map((other) => `${other} moves too`),
      knockOn: [],
    }));
    return { offers, refused: answer.refused };
  }
  const answer = await alternatives(day.snapshot, id, choicesOf(day.draft.plan.assignments), signal);
  /** @param {Choice} choice */
  const consequence = ({ appointment, window }) =>
    window ? `${appointment} goes to ${windowLabel(day, window)}` : `${appointment} loses its window`;
  const offers = answer.alternatives.map(({ window, extraCost, knockOn }) => ({
    window,
    figure: signed(extraCost),
    consequences: knockOn.map(consequence),
    knockOn,
  }));
  return { offers, refused: answer.refused };
}
