// The windows that one driver could be offered, and those refused.
/** @import {Booking, Day, Picks, Step} from '../types.js' */
/** @import {Desk} from '../desk.js' */
import { badge, byId, element, fill, rowButton } from '../dom.js';
import { counted, whole } from '../numbers.js';
import { pickedByHand } from '../steps.js';
import { problemNotice } from '../views/problem.js';
import { PagedTable } from '../views/table.js';
import { ruleLabel, windowLabel } from '../wording.js';

/**
 * @param {Desk} desk
 * @param {(pick: Step) => void} onPick
 */
export function offersPanel(desk, onPick) {
  const state = byId('offers-state');
  const refusals = byId('refused', HTMLDetailsElement);
  const offerTable = new PagedTable('offers', 'Windows to pick from', 6);
  const refusalTable = new PagedTable('refused-table', 'Windows refused', 10);
  let stopper = new AbortController();

  /**
   * @param {Day} day
   * @param {Booking} booking
   * @param {Picks} picks
   */
  function draw(day, booking, { alternatives, refused }) {
    offerTable.show({
      rows: alternatives,
      empty: 'No window can be picked without breaking a rule.',
      columns: [
        { title: 'Window', kind: 'name', cell: ({ window }) => windowLabel(day, window) },
        { title: 'Free', kind: 'number', cell: ({ free }) => whole(free) },
        {
          title: 'Knock-on',
          kind: 'tight',
          cell: ({ knockOn }) => (knockOn.length ? knockOn.map((id) => element('div', {}, `${id} moves too`)) : 'None'),
        },
        {
          title: 'By hand',
          kind: 'buttons',
          cell: ({ window }) =>
            window === booking.assignment.window
              ? badge('Its window', 'accent')
              : rowButton('Pick', windowLabel(day, window), () => onPick(pickedByHand(day, booking, window))),
        },
      ],
    });
    refusals.hidden = !refused.length;
    byId('refused-title').textContent = `${counted(refused.length, 'window')} refused, and why`;
    refusalTable.show({
      // Windows that are over interest nobody, so they go last.
      rows: refused.toSorted((a, b) => Number(a.rule === 'WINDOW_CLOSED') - Number(b.rule === 'WINDOW_CLOSED')),
      columns: [
        { title: 'Window', kind: 'name', cell: ({ window }) => windowLabel(day, window) },
        { title: 'Rule', kind: 'prose', cell: ({ rule, message }) => [ruleLabel(rule), element('small', {}, message)] },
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
        const isReleased = booking.assignment.outcome === 'RELEASED';
        const none = { alternatives: [], refused: [] };
        draw(day, booking, isReleased ? none : await desk.picksFor(day, booking.appointment.id, signal));
        fill(state);
      } catch (error) {
        if (!signal.aborted) {
          fill(state, problemNotice(error));
        }
      }
    },
  };
}
