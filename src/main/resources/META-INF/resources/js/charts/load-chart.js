// Trucks in each window, as booked and as planned, against its quota.
/** @import {Day, WindowLoad} from '../types.js' */
/** @import {Plot} from './chart.js' */
import { counted, whole } from '../numbers.js';
import { bookedLoads } from '../standing.js';
import { instant } from '../terminal-clock.js';
import { chart, colour, uPlot } from './chart.js';

/** @returns {(day: Day) => void} */
export function loadChart() {
  const draw = chart('load');
  return (day) => {
    const { figures, now, clock } = day;
    const { windows } = figures;
    const booked = bookedLoads(day);
    const open = windows.filter(({ end, quota }) => quota > 0 && instant(end) > instant(now));
    const free = open.reduce((total, window) => total + window.free, 0);
    const full = open.filter((window) => window.loadAfter >= window.quota).length;
    const overlap = windows.some(({ start }, place) => place > 0 && instant(start) < instant(windows[place - 1].end));
    const severalDays = new Set(windows.map(({ start }) => clock.dayOf(start))).size > 1;
    /** @param {WindowLoad} window its start alone does not name it where windows overlap or span several days */
    const label = ({ start, end }) =>
      [clock.hourAndMinute(start), overlap && `–${clock.hourAndMinute(end)}`, severalDays && clock.dayOf(start)]
        .filter(Boolean)
        .join('\n');
    /** @type {(plot: Plot, places: number[]) => string[]} */
    const labels = (_plot, places) => places.map((place) => (windows[place] ? label(windows[place]) : ''));
    draw({
      data: [
        windows.map((_, place) => place),
        windows.map(booked),
        windows.map(({ loadAfter, quota }) => (loadAfter > quota ? null : loadAfter)),
        windows.map(({ loadAfter, quota }) => (loadAfter > quota ? loadAfter : null)),
        windows.map(({ quota }) => quota),
      ],
      series: [
        bars('before', -1),
        bars('accent', 1),
        bars('bad', 1),
        { stroke: colour('ink'), width: 1.5, paths: steps },
      ],
      xRange: [-0.5, windows.length - 0.5],
      xAxis: {
        size: 28 + 16 * (Number(overlap) + Number(severalDays)),
        space: severalDays ? 70 : 46,
        incrs: [1, 2, 4, 6, 8, 12, 24, 48, 96, 192, 384, 768, 1536],
        values: labels,
      },
      summary: `${whole(full)} of ${counted(open.length, 'open window')} full; ${counted(free, 'place')} free.`,
      describe(place) {
        const { loadAfter, quota } = windows[place];
        return `${clock.span(windows[place])}: ${whole(booked(windows[place]))} booked, ${whole(loadAfter)} planned, quota ${whole(quota)}.`;
      },
      drawBehind: (plot) =>
        shadeClosed(
          plot,
          windows.map(({ end }) => instant(end) <= instant(now)),
        ),
    });
  };
}

/**
 * @param {string} fill
 * @param {number} side of the window's middle
 */
function bars(fill, side) {
  /** @type {(plot: Plot) => number[]} */
  const lefts = (plot) => Array.from(plot.data[0], (place) => place + (side < 0 ? -0.38 : 0));
  /** @type {uPlot.Series.BarsPathBuilderDisplay} */
  const disp = { x0: { unit: 1, values: lefts }, size: { unit: 1, values: () => [0.38] } };
  return { fill: colour(fill), width: 0, paths: uPlot.paths.bars?.({ disp }) };
}

/**
 * A level line across each window.
 * @param {Plot} plot
 * @param {number} series
 */
function steps(plot, series) {
  const stroke = new Path2D();
  Array.from(plot.data[series]).forEach((value, place) => {
    const y = Math.round(plot.valToPos(value ?? 0, 'y', true));
    stroke.moveTo(plot.valToPos(place - 0.46, 'x', true), y);
    stroke.lineTo(plot.valToPos(place + 0.46, 'x', true), y);
  });
  return { stroke };
}

/**
 * Where windows overlap, a closed one can follow an open one.
 * @param {Plot} plot
 * @param {boolean[]} closed for each window
 */
function shadeClosed(plot, closed) {
  const { ctx, bbox } = plot;
  /** @param {number} place */
  const leftOf = (place) => Math.round(plot.valToPos(place - 0.5, 'x', true));
  const scale = devicePixelRatio;
  ctx.save();
  ctx.fillStyle = colour('ground');
  closed.forEach((isClosed, place) => {
    if (isClosed) {
      ctx.fillRect(leftOf(place), bbox.top, leftOf(place + 1) - leftOf(place), bbox.height);
    }
  });
  if (leftOf([...closed, false].indexOf(false)) - bbox.left > 50 * scale) {
    ctx.fillStyle = colour('quiet');
    ctx.font = `${11 * scale}px sans-serif`;
    ctx.textAlign = 'left';
    ctx.textBaseline = 'top';
    ctx.fillText('Closed', bbox.left + 5 * scale, bbox.top + 4 * scale);
  }
  ctx.restore();
}
