// What both charts share: the library, the look, resizing and the line of text under the plot.
import uPlot from '../../webjars/uplot/1.6.30/dist/uPlot.esm.js';
import { byId } from '../dom.js';

export { uPlot };

/** @typedef {uPlot} Plot */

/** @param {string} name of a colour in base.css */
export const colour = (name) => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();

/**
 * @typedef {object} Drawing
 * @property {uPlot.AlignedData} data the x values, then each series
 * @property {uPlot.Series[]} series
 * @property {[number, number]} xRange
 * @property {uPlot.Axis} xAxis
 * @property {string} summary said under the plot, and to screen readers
 * @property {(index: number) => string} describe said under the plot for the point at the cursor
 * @property {(plot: Plot) => void} [drawBehind]
 */

/**
 * @param {string} name the start of the ids of the chart's elements
 * @returns {(drawing: Drawing) => void}
 */
export function chart(name) {
  const container = byId(`${name}-chart`);
  const readout = byId(`${name}-readout`);
  const size = () => ({ width: container.clientWidth, height: container.clientHeight });
  /** @type {Plot | undefined} */
  let plot;
  new ResizeObserver(() => plot?.setSize(size())).observe(container);

  return ({ data, series, xRange, xAxis, summary, describe, drawBehind }) => {
    plot?.destroy();
    plot = undefined;
    container.setAttribute('aria-label', summary);
    readout.textContent = summary;
    if (!data[0].length) {
      return;
    }
    const axis = {
      stroke: colour('quiet'),
      font: `12px ${getComputedStyle(container).fontFamily}`,
      ticks: { show: false },
    };
    /** @param {Plot} self */
    const followCursor = ({ cursor: { idx } }) => {
      readout.textContent = typeof idx === 'number' ? describe(idx) : summary;
    };
    /** @type {(self: Plot, low: number, high: number) => [number, number]} */
    const fromZero = (_self, _low, high) => [0, Math.max(1, high * 1.08)];
    /** @type {uPlot.Options} */
    const options = {
      ...size(),
      padding: [12, 18, 0, 0],
      legend: { show: false },
      cursor: { y: false, points: { show: false }, drag: { x: false, y: false } },
      scales: { x: { time: false, range: xRange }, y: { range: fromZero } },
      axes: [
        { ...axis, size: 28, grid: { show: false }, ...xAxis },
        {
          ...axis,
          size: 40,
          grid: { stroke: colour('line'), width: 1 },
          incrs: [1, 2, 5, 10, 20, 50, 100, 200, 500, 1e3, 5e3, 1e4, 1e5, 1e6, 1e9],
        },
      ],
      series: [{}, ...series.map((each) => ({ points: { show: false }, ...each }))],
      hooks: { setCursor: [followCursor], drawClear: drawBehind ? [drawBehind] : [] },
    };
    plot = new uPlot(options, data, container);
  };
}
