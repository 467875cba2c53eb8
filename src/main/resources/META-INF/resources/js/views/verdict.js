// How good a draft's plan is, in plain words, and what about any day needs a look.
/** @import {Day, Draft, Plan} from '../types.js' */
/** @import {Desk} from '../desk.js' */
import { button, byId, element, notice, refill } from '../dom.js';
import { costBorne } from '../figures.js';
import { counted, percent, signed, whole } from '../numbers.js';
import { isOver } from '../standing.js';
import { LONG_SEARCH_MS, searchedLonger } from '../steps.js';
import { isRoutine, ruleLabel, warningSentence } from '../wording.js';
import { selectTab } from './tabs.js';

const NOTABLE_GAP = 0.01;
const WIDE_GAP = 0.1;

/**
 * @param {Day} day
 * @param {Desk} desk
 */
export function showVerdict(day, desk) {
  const { draft } = day;
  // Where nothing can move, there is no plan to praise.
  const verdict = draft && (handVerdict(day, draft, desk) ?? (!isOver(day) && solvedVerdict(day, draft, desk)));
  refill(byId('verdict'), verdict, ...cautions(day));
  if (verdict) {
    const { moved, unplaced } = draft.plan.summary;
    byId('announcer').textContent =
      `${moved} moved, ${unplaced} unplaced. ${verdict.querySelector('strong')?.textContent}`;
  }
}

/** @param {Day} day */
function cautions(day) {
  const { clock, live, now } = day;
  // Warnings come and go on a live day, and a notice for each would shift the buttons under the dispatcher's hand.
  const warnings = live
    ? live.answer.conflicts.map((conflict) => ({ path: '', ...conflict }))
    : day.warnings.filter((warning) => !isRoutine(warning) && warning.code !== 'PAST_WINDOWS');
  const count = live ? counted(warnings.length, 'conflict') : counted(day.warnings.length, 'warning');
  const readWarnings = () => {
    selectTab('warnings');
    byId('tab-warnings').focus();
  };
  return [
    isOver(day) &&
      notice(
        'warn',
        `Every window had ended by ${clock.label(now)}, so nothing can move.`,
        live ? 'Open the next export to start a new day.' : 'To replay this day, choose “It is another time of day”.',
      ),
    clock.assumesUtc && notice('warn', 'All times are in UTC.', 'For local times, give the day a time zone.'),
    warnings.length > 0 &&
      notice(
        'warn',
        live ? `The last export has ${count}.` : `${count}.`,
        `${warningSentence(warnings[0])} `,
        button('See the list', readWarnings, { class: 'link', 'data-key': 'read' }),
      ),
  ];
}

/**
 * @param {Day} day
 * @param {Draft} draft
 * @param {Desk} desk
 */
function solvedVerdict({ snapshot }, { plan }, desk) {
  if (plan.status === 'OPTIMAL') {
    return notice('good', 'Proven best plan.', comparison(plan));
  }
  const cutShort = plan.search.stoppedBy === 'TIME' && (snapshot.solver?.timeLimitMs ?? 0) < LONG_SEARCH_MS;
  const longer =
    cutShort &&
    plan.gap > NOTABLE_GAP &&
    button('Search for longer', () => desk.suppose(searchedLonger()), { class: 'link', 'data-key': 'longer' });
  return plan.gap < WIDE_GAP
    ? notice('good', `Proven within ${percent(plan.gap)} of the best plan.`, comparison(plan), ' ', longer)
    : notice('warn', 'A valid plan, but not proven close to the best.', comparison(plan), ' ', longer);
}

/** @param {Plan} plan */
function comparison({ cost, summary, baseline }) {
  const saving = Math.round(costBorne(baseline.cost)) - Math.round(costBorne(cost));
  const placed = baseline.unplaced - summary.unplaced;
  const price = saving ? `costs ${whole(Math.abs(saving))} ${saving > 0 ? 'less' : 'more'}` : 'costs the same';
  const places = placed
    ? `places ${counted(Math.abs(placed), placed > 0 ? 'more booking' : 'fewer booking')} and `
    : '';
  const inReturn = saving < 0 && placed <= 0 && cost.total < baseline.cost.total;
  const gain = inReturn ? ', in return for a shorter queue or a fairer spread of moves' : '';
  return `Against first come, first served it ${places}${price}${gain}.`;
}

/**
 * Null without a hand pick.
 * @param {Day} day
 * @param {Draft} draft
 * @param {Desk} desk
 */
function handVerdict({ whatIfs }, { plan, solved }, desk) {
  const last = whatIfs.findLast((step) => step.choices);
  if (!last) {
    return null;
  }
  const broken = plan.brokenRules ?? [];
  const price = `With penalties, it costs ${signed(plan.cost.total - solved.cost.total)} against the planner's own. `;
  const undo = button('Undo the last pick', () => desk.undo(last), { class: 'link', 'data-key': 'undo' });
  if (!broken.length) {
    return notice('', 'Your edited plan keeps every rule.', price, undo);
  }
  const rules = broken.map(({ rule, message }) => element('li', {}, element('b', {}, `${ruleLabel(rule)}: `), message));
  const headline = `Your edited plan breaks ${counted(broken.length, 'rule')}.`;
  return notice('bad', headline, price, undo, element('ul', {}, ...rules));
}
