// A made-up morning at a mid-sized terminal, the same on every load. Fog has delayed the trucks from the motorway.
/** @import {Appointment, Day, Snapshot, Source, TimeWindow} from './types.js' */

export const DEMO_ID = 'demo-day';
export const DEMO_NAME = 'Demo day (made-up data)';
const FIRST_HOUR = 6;
const NOW = 9 * 60 + 40;
const QUOTAS = [28, 40, 46, 46, 48, 48, 44, 48, 48, 44, 38, 32, 26, 20, 10];
const BOOKED = [22, 37, 45, 45, 46, 45, 38, 45, 44, 38, 30, 23, 16, 10, 0];
const PEAK_HOURS = [7, 8, 16, 17];
const COMPANIES = [
  'Delta Drayage',
  'Northbank Haulage',
  'Polder Freight',
  'Quayside Carriers',
  'Estuary Logistics',
  'Ringroad Transport',
  'Coldchain Express',
  'Hinterland Lines',
  'Breakwater Trucking',
  'Lockgate Cargo',
  'Towpath Movers',
  'Sandbar Transport',
];

/**
 * Its settings are made up, so they must never reach a user's bookings.
 * @param {Day} day
 */
export const isDemo = ({ snapshot, live }) => (live?.id ?? snapshot.id) === DEMO_ID;

/** @returns {Source} */
export function demoDay() {
  const random = seededRandom(11);
  /** @type {Snapshot} */
  const snapshot = {
    id: DEMO_ID,
    now: time(NOW),
    timeZone: 'Europe/Amsterdam',
    rules: { earlyGraceMinutes: 15, lateGraceMinutes: 10, turnaroundMinutes: 120 },
    gate: { lanes: 3, trucksPerLaneHour: 16, maxQueuePerLane: 4, queueNow: 5 },
    // This is often a server's first plan, and its code is not warm yet. A proof ends the search far sooner.
    solver: { timeLimitMs: 3000 },
    windows: QUOTAS.map(windowAt),
    appointments: bookings(random),
    companies: [{ id: COMPANIES[5], pastDeviations: 140 }],
  };
  return { name: DEMO_NAME, snapshot, warnings: [] };
}

/**
 * @param {number} quota
 * @param {number} index
 * @returns {TimeWindow}
 */
function windowAt(quota, index) {
  const hour = FIRST_HOUR + index;
  return {
    id: windowId(index),
    start: time(60 * hour),
    end: time(60 * hour + 60),
    quota,
    limits: { reefer: 6 },
    peak: PEAK_HOURS.includes(hour),
    surcharge: index === QUOTAS.length - 1 ? 45 : 0,
  };
}

/** @param {() => number} random */
function bookings(random) {
  /** @type {Appointment[]} */
  const appointments = [];
  /** @type {{truck: string, company: string, freeFrom: number}[]} */
  const fleet = [];
  BOOKED.forEach((count, index) => {
    for (let place = 0; place < count; place++) {
      let driver = random() < 0.4 ? fleet.findLast(({ freeFrom }) => freeFrom === index) : undefined;
      if (!driver) {
        const company = COMPANIES[Math.floor(random() ** 1.6 * COMPANIES.length)];
        driver = { truck: `TR-${101 + fleet.length}`, company, freeFrom: 0 };
        fleet.push(driver);
      }
      driver.freeFrom = index + 2 + Math.floor(2 * random());
      appointments.push({
        id: `B${1001 + appointments.length}`,
        window: windowId(index),
        truck: driver.truck,
        company: driver.company,
        ...(place % 12 === 5 ? { uses: { reefer: 1 }, priority: 3 } : {}),
        ...news(60 * (FIRST_HOUR + index), random),
      });
    }
  });
  return appointments;
}

/**
 * What the driver of a booking has reported by now.
 * @param {number} start of the booked window, in minutes after midnight
 * @param {() => number} random
 * @returns {Partial<Appointment>}
 */
function news(start, random) {
  const draw = random();
  const hoursAhead = (start - NOW) / 60;
  const reportedAt = time(NOW - Math.ceil(35 * random()));
  if (start + 60 <= NOW) {
    return { status: draw < 0.03 ? 'NO_SHOW' : 'ARRIVED' };
  }
  if (draw < (hoursAhead < 2 ? 0.2 : hoursAhead < 5 ? 0.05 : 0)) {
    const likely = start + 75 + 5 * Math.floor(16 * random());
    const range = { earliest: time(likely - 10), likely: time(likely), latest: time(likely + 25) };
    return { eta: random() < 0.4 ? range : time(likely), reportedAt };
  }
  if (draw > 0.97) {
    return { status: 'CANCELLED' };
  }
  if (draw > 0.93 && hoursAhead > 1 && hoursAhead < 6) {
    return { eta: time(start - 40 - 5 * Math.floor(8 * random())), reportedAt };
  }
  if (hoursAhead < 0) {
    return { status: draw < 0.75 ? 'ARRIVED' : 'CONFIRMED' };
  }
  return hoursAhead < 1 && draw < 0.78 ? { status: 'CONFIRMED' } : {};
}

/** @param {number} index */
const windowId = (index) => `W${String(FIRST_HOUR + index).padStart(2, '0')}`;

/** @param {number} minutes after midnight */
const time = (minutes) => `${new Date(Date.UTC(2026, 2, 3, 0, minutes)).toISOString().slice(0, 19)}+01:00`;

/**
 * The Lehmer generator, since Math.random takes no seed.
 * @param {number} seed
 */
function seededRandom(seed) {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}
