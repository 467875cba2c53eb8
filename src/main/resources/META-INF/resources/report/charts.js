// Draws the charts that Chart.java describes. A saved report holds a copy of this file, so it imports nothing.
/** @import uPlot from '../webjars/uplot/1.6.30/dist/uPlot.esm.js' */

/** @typedef {{title: string, scale: 'LINEAR' | 'LOGARITHMIC' | 'HOURS' | 'GROUPS', groups: string[]}} Axis */
/** @typedef {{name: string, colour: number, stroke: string, x: number[], rows: {y: number[]}[]}} Curve */
/** @typedef {{horizontal: Axis, vertical: Axis, curves: Curve[]}} Chart */

const HEIGHT = 270;
/** @param {string} name */
const colour = (name) => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
/** @param {number} value */
const number = (value) => value.toLocaleString('en', { maximumSignificantDigits: 4 });
/** @param {number} hours */
const clock = (hours) => new Date(Math.round(hours * 60) * 60_000).toISOString().slice(11, 16);

/**
 * A box's five values are its lowest, the quartiles with the median between them, and its highest.
 * @type {(curve: Curve, stroke: string, width: number) => uPlot.Series.PathBuilder}
 */
const boxes = (curve, stroke, width) => (plot) => {
  const { ctx } = plot;
  ctx.save();
  ctx.strokeStyle = stroke;
  ctx.fillStyle = `${stroke}44`;
  curve.x.forEach((x, i) => {
    const [left, middle, right] = [-1, 0, 1].map((side) => plot.valToPos(x + (side * width) / 2, 'x', true));
    const [low, lower, median, upper, high] = curve.rows.map(({ y }) => plot.valToPos(y[i], 'y', true));
    ctx.lineWidth = devicePixelRatio;
    ctx.fillRect(left, upper, right - left, lower - upper);
    ctx.strokeRect(left, upper, right - left, lower - upper);
    ctx.stroke(new Path2D(`M${middle} ${low}V${lower}M${middle} ${upper}V${high}`));
    ctx.lineWidth *= 3;
    ctx.stroke(new Path2D(`M${left} ${median}H${right}`));
  });
  ctx.restore();
  return null;
};

/**
 * @param {Axis} axis
 * @param {uPlot.Scale.Range} [range]
 * @returns {uPlot.Scale}
 */
function scale({ scale: kind, groups }, range) {
  if (kind === 'LOGARITHMIC') {
    return { time: false, distr: 3 };
  }
  return { time: false, range: kind === 'GROUPS' ? [-0.5, groups.length - 0.5] : range };
}

/**
 * @param {Axis} axis
 * @param {(tick: number) => string} label
 * @returns {uPlot.Axis}
 */
function axis({ title, scale: kind, groups }, label) {
  const font = `12px ${getComputedStyle(document.body).fontFamily}`;
  return {
    label: title,
    labelFont: font,
    labelSize: 20,
    font,
    stroke: colour('soft'),
    ticks: { show: false },
    grid: { stroke: colour('rule'), width: 1 },
    values: (_plot, ticks) => ticks.map((tick) => (tick === null ? '' : label(tick))),
    ...(kind === 'HOURS' && { incrs: [1, 2, 4, 6, 12] }),
    ...(kind === 'GROUPS' && { splits: () => groups.map((_, i) => i), grid: { show: false } }),
    ...(kind === 'LOGARITHMIC' && {
      splits: (_plot, _axis, low, high) =>
        Array.from({ length: 20 }, (_, i) => 10 ** (i - 8)).filter(
          (tick) => tick >= low * 0.999 && tick <= high * 1.001,
        ),
      filter: (_plot, ticks) => ticks,
    }),
  };
}

/**
 * @param {typeof uPlot} Plot
 * @param {HTMLElement} element
 * @param {Chart} chart
 */
export function drawChart(Plot, element, { horizontal, vertical, curves }) {
  /** @type {Record<string, (x: number) => string>} */
  const labels = { HOURS: clock, GROUPS: (x) => horizontal.groups[Math.round(x)] };
  const labelX = labels[horizontal.scale] ?? number;
  /** @type {uPlot.Series[]} */
  const series = [{ label: horizontal.title, value: (_plot, x) => (x === null ? '' : labelX(x)) }];
  /** @type {uPlot.Band[]} */
  const bands = [];
  for (const curve of curves) {
    const stroke = colour(curve.stroke === 'DASHED' ? 'ink' : `c${curve.colour}`);
    const first = series.length;
    /** @type {uPlot.Series} */
    const shown = {
      label: curve.name,
      stroke,
      width: 2,
      spanGaps: true,
      points: { show: curve.stroke === 'BAND' && curve.x.length <= 15, size: 6, fill: stroke },
      value: (_plot, y) => (y === null ? '' : number(y)),
      ...(curve.stroke === 'DASHED' && { width: 1.5, dash: [5, 4] }),
      ...(curve.stroke === 'STEPS' && { paths: Plot.paths.stepped?.({ align: 1 }) }),
      ...(curve.stroke === 'BOXES' && { paths: boxes(curve, stroke, 0.6 / curves.length) }),
    };
    // The rows around the middle one only shape a band or a box, and stretch the scale.
    const helper = { class: 'helper', stroke: 'transparent', spanGaps: true, points: { show: false } };
    series.push(...curve.rows.map((_, row) => (2 * row + 1 === curve.rows.length ? shown : { ...helper })));
    if (curve.stroke === 'BAND') {
      bands.push({ series: [first + 2, first], fill: `${stroke}26` });
    }
  }
  /** @type {uPlot.Range.Function} */
  const withZero = (_plot, low, high) => Plot.rangeNum(Math.min(0, low), Math.max(0, high), 0.05, true);
  /** @type {uPlot.Options} */
  const options = {
    width: element.clientWidth,
    height: HEIGHT,
    padding: [10, 24, 0, 0],
    cursor: { y: false, points: { show: false }, drag: { x: false } },
    scales: { x: scale(horizontal), y: scale(vertical, withZero) },
    axes: [
      { ...axis(horizontal, labelX), size: 26 },
      { ...axis(vertical, number), size: 54 },
    ],
    series,
    bands,
  };
  const plot = new Plot(options, Plot.join(curves.map(({ x, rows }) => [x, ...rows.map(({ y }) => y)])), element);
  new ResizeObserver(() => plot.setSize({ width: element.clientWidth, height: HEIGHT })).observe(element);
}
