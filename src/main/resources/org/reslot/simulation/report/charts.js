// Draws each element that has a data-chart attribute. Chart.java writes those, and uPlot stands in the same page.
(() => {
  const HEIGHT = 270;
  const colour = (name) => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
  const number = (value) => value.toLocaleString('en', { maximumSignificantDigits: 4 });
  const clock = (hours) => new Date(Math.round(hours * 60) * 60_000).toISOString().slice(11, 16);

  /** A box's five values are its lowest, the quartiles with the median between them, and its highest. */
  const boxes = (curve, width) => (plot, index) => {
    const { ctx } = plot;
    ctx.save();
    ctx.strokeStyle = plot.series[index].stroke();
    ctx.fillStyle = `${ctx.strokeStyle}44`;
    curve.x.forEach((x, i) => {
      const [left, middle, right] = [-1, 0, 1].map((side) => plot.valToPos(x + (side * width) / 2, 'x', true));
      const [low, lower, median, upper, high] = curve.rows.map((row) => plot.valToPos(row[i], 'y', true));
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

  function scale({ scale: kind, groups }, range) {
    if (kind === 'LOGARITHMIC') {
      return { time: false, distr: 3 };
    }
    return { time: false, range: kind === 'GROUPS' ? [-0.5, groups.length - 0.5] : range };
  }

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
        splits: (_plot, _axis, low, high) => Array.from({ length: 20 }, (_, i) => 10 ** (i - 8)).filter((tick) => tick >= low * 0.999 && tick <= high * 1.001),
        filter: (_plot, ticks) => ticks,
      }),
    };
  }

  function draw(element) {
    const { horizontal, vertical, curves } = JSON.parse(element.dataset.chart);
    const labels = { HOURS: clock, GROUPS: (x) => horizontal.groups[Math.round(x)] };
    const labelX = labels[horizontal.scale] ?? number;
    const series = [{ label: horizontal.title, value: (_plot, x) => (x === null ? '' : labelX(x)) }];
    const bands = [];
    for (const curve of curves) {
      curve.rows = curve.rows.map(({ y }) => y);
      const stroke = colour(curve.stroke === 'DASHED' ? 'ink' : `c${curve.colour}`);
      const first = series.length;
      const shown = {
        label: curve.name,
        stroke,
        width: 2,
        spanGaps: true,
        points: { show: curve.stroke === 'BAND' && curve.x.length <= 15, size: 6, fill: stroke },
        value: (_plot, y) => (y === null ? '' : number(y)),
        ...(curve.stroke === 'DASHED' && { width: 1.5, dash: [5, 4] }),
        ...(curve.stroke === 'STEPS' && { paths: uPlot.paths.stepped({ align: 1 }) }),
        ...(curve.stroke === 'BOXES' && { paths: boxes(curve, 0.6 / curves.length) }),
      };
      // The rows around the middle one only shape a band or a box, and stretch the scale.
      const helper = { class: 'helper', stroke: 'transparent', spanGaps: true, points: { show: false } };
      series.push(...curve.rows.map((_, row) => (2 * row + 1 === curve.rows.length ? shown : { ...helper })));
      if (curve.stroke === 'BAND') {
        bands.push({ series: [first + 2, first], fill: `${stroke}26` });
      }
    }
    const withZero = (_plot, low, high) => uPlot.rangeNum(Math.min(0, low), Math.max(0, high), 0.05, true);
    const options = {
      width: element.clientWidth,
      height: HEIGHT,
      padding: [10, 24, 0, 0],
      cursor: { y: false, points: { show: false }, drag: { x: false } },
      scales: { x: scale(horizontal), y: scale(vertical, withZero) },
      axes: [{ ...axis(horizontal, labelX), size: 26 }, { ...axis(vertical, number), size: 54 }],
      series,
      bands,
    };
    const plot = new uPlot(options, uPlot.join(curves.map(({ x, rows }) => [x, ...rows])), element);
    new ResizeObserver(() => plot.setSize({ width: element.clientWidth, height: HEIGHT })).observe(element);
  }

  document.querySelectorAll('[data-chart]').forEach(draw);
})();
