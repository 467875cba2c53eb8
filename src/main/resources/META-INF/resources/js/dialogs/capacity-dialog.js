// Changes the quota, a limit or the lanes, for one window or a run of them.
/** @import {TimeWindow} from '../types.js' */
/** @import {Desk} from '../desk.js' */
import { byId, fill, onSubmit, option } from '../dom.js';
import { counted, naturalOrder, whole } from '../numbers.js';
import { gateLanes, isOpen } from '../standing.js';
import { capacityChanged } from '../steps.js';
import { extentOf, instant, MINUTE } from '../terminal-clock.js';
import { attempt, modal } from './modal.js';

/**
 * @param {Desk} desk
 * @returns {(window?: string) => void} opens the dialog
 */
export function capacityDialog(desk) {
  const dialog = modal('capacity-dialog');
  const first = byId('capacity-first', HTMLSelectElement);
  const last = byId('capacity-last', HTMLSelectElement);
  const quota = byId('capacity-quota', HTMLInputElement);
  const lanes = byId('capacity-lanes', HTMLInputElement);
  const resource = byId('capacity-resource', HTMLSelectElement);
  const limit = byId('capacity-limit', HTMLInputElement);
  const enforce = byId('capacity-enforce', HTMLInputElement);
  const restore = byId('capacity-restore', HTMLInputElement);
  /** @type {TimeWindow[]} */
  let offered = [];
  const chosen = () => offered.slice(first.selectedIndex, last.selectedIndex + 1);
  /** Earlier what-ifs count. */
  const supposed = () => desk.day?.preview?.day ?? desk.day;

  function update() {
    const day = supposed();
    if (!day) {
      return;
    }
    last.selectedIndex = Math.max(first.selectedIndex, last.selectedIndex);
    const windows = chosen();
    const ids = new Set(windows.map(({ id }) => id));
    const loads = day.figures.windows.filter(({ id }) => ids.has(id));
    const usual = gateLanes(day.snapshot);
    const { start, end } = extentOf(windows);
    const overlapping = offered.filter(
      (other) => !ids.has(other.id) && instant(other.start) < end && instant(other.end) > start,
    );
    const notice = day.snapshot.rules?.cutNoticeMinutes ?? -Infinity;
    const isUnderWay = start < instant(day.now) + notice * MINUTE;
    byId('capacity-facts').textContent =
      `${counted(windows.length, 'window')}, at present with quota ${range(loads.map((load) => load.quota))}, ` +
      `bookings ${range(loads.map((load) => load.loadAfter))} and lanes ${range(windows.map((each) => each.lanes ?? usual))}.` +
      (overlapping.length
        ? ` Overlapping, and left as they are: ${overlapping.map((each) => day.clock.span(each)).join(', ')}.`
        : '') +
      (isUnderWay ? ` Trucks due within ${counted(notice, 'minute')} are under way, and keep their window.` : '');
    lanes.setCustomValidity(
      lanes.valueAsNumber < 1 ? 'One lane must stay open. To shut the gate, set the quota to 0.' : '',
    );
    const isRaised = windows.some(
      (each) => quota.valueAsNumber > each.quota || limit.valueAsNumber > (each.limits?.[resource.value] ?? Infinity),
    );
    offer(
      restore,
      isRaised && [...day.bookings.values()].some(({ change }) => change?.reason?.startsWith('TERMINAL_')),
    );
    offer(enforce, !quota.value && loads.some((load) => load.loadAfter > load.quota));
    const unchanged = !quota.value && !lanes.value && !limit.value && !isChosen(enforce);
    quota.setCustomValidity(unchanged ? 'Give a new quota, limit or number of lanes.' : '');
  }

  dialog.addEventListener('input', update);
  dialog.addEventListener('change', update);
  onSubmit('capacity-form', () => {
    const day = supposed();
    const capacity = {
      ...(quota.value && { quota: quota.valueAsNumber }),
      ...(lanes.value && { lanes: lanes.valueAsNumber }),
      ...(limit.value && { limits: { [resource.value]: limit.valueAsNumber } }),
      ...(isChosen(restore) && { restore: true }),
    };
    if (day) {
      attempt(dialog, (onFailure) =>
        desk.suppose(capacityChanged(day, chosen(), capacity, isChosen(enforce)), onFailure),
      );
    }
  });

  return (window) => {
    const day = supposed();
    if (!day) {
      return;
    }
    const all = [...day.windows.values()];
    const open = all.filter((each) => isOpen(day, each));
    offered = open.length ? open : all;
    for (const select of [first, last]) {
      fill(select, ...offered.map((each) => option(each.id, day.clock.span(each))));
      select.value = window ?? offered[0].id;
    }
    const used = new Set(day.snapshot.appointments.flatMap(({ uses }) => Object.keys(uses ?? {})));
    fill(resource, ...[...used].sort(naturalOrder).map((name) => option(name)));
    byId('capacity-limits').hidden = !used.size;
    quota.value = lanes.value = limit.value = '';
    enforce.checked = false;
    restore.checked = true;
    update();
    dialog.showModal();
  };
}

/**
 * @param {HTMLInputElement} box
 * @param {boolean} applies
 */
function offer(box, applies) {
  box.disabled = !applies;
  box.closest('label')?.toggleAttribute('hidden', !applies);
}

/** @param {HTMLInputElement} box */
const isChosen = (box) => box.checked && !box.disabled;

/** @param {number[]} values */
function range(values) {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  return low === high ? whole(low) : `${whole(low)} to ${whole(high)}`;
}
