import * as Plot from "@observablehq/plot";
import { numfmt } from "@univerjs/core";
import type { DrawnAxis, DrawnChart } from "./objects/charts";

const number = (value: unknown) => (typeof value === "number" ? value : NaN);

function labelsOf({ title, numberFormat }: DrawnAxis): Plot.ScaleOptions {
  const tickFormat = (value: unknown) => numfmt.format(numberFormat, value);
  return { label: title.text, labelAnchor: "center", labelArrow: "none", tickFormat };
}

function scaleOf(axis: DrawnAxis, values: readonly number[]): Plot.ScaleOptions {
  const finite = values.filter(Number.isFinite);
  const domain = [axis.minimum ?? Math.min(0, ...finite), axis.maximum ?? Math.max(1e-9, ...finite)];
  return { ...labelsOf(axis), domain, nice: true, grid: true, ticks: 6 };
}

function lines(chart: DrawnChart): Plot.PlotOptions {
  const all = (axis: "x" | "y") => chart.series.flatMap((line) => line[axis].map(number));
  return {
    x: scaleOf(chart.x, all("x")),
    y: scaleOf(chart.y, all("y")),
    marks: chart.series.map(({ x, y, color, dashed }) =>
      Plot.line(
        y.map((value, index) => [number(x[index]), number(value)]),
        { stroke: color, strokeWidth: 2, strokeDasharray: dashed ? "6 4" : undefined, clip: true },
      ),
    ),
  };
}

function columns({ series, x, y }: DrawnChart): Plot.PlotOptions {
  const labels = series[0]?.x ?? [];
  const places = labels.map((_, place) => place);
  const parts = series.flatMap((line) =>
    places.map((place) => ({ place, size: number(line.y[place]) || 0, color: line.color })),
  );
  const ends = (side: (a: number, b: number) => number) =>
    places.map((place) => series.reduce((sum, line) => sum + side(0, number(line.y[place]) || 0), 0));
  return {
    x: {
      ...labelsOf(x),
      type: "band",
      ticks: places.filter((place) => place % Math.ceil(places.length / 12) === 0),
      tickFormat: (place: number) => numfmt.format(x.numberFormat, labels[place]),
    },
    y: scaleOf(y, [...ends(Math.min), ...ends(Math.max)]),
    marks: [Plot.barY(parts, { x: "place", y: "size", fill: "color", clip: true })],
  };
}

export function drawChart(chart: DrawnChart, width: number, height: number): Element[] {
  const title = Object.assign(document.createElement("strong"), { textContent: chart.title });
  const legend = document.createElement("p");
  for (const { name, color, dashed } of chart.series) {
    const key = Object.assign(document.createElement("span"), { textContent: name });
    key.style.setProperty("--line", `${chart.kind === "lines" ? 2 : 7}px ${dashed ? "dashed" : "solid"} ${color}`);
    legend.append(key);
  }
  const plot = Plot.plot({
    width,
    height: height - (chart.series.length > 6 ? 74 : 58),
    marginLeft: 78,
    marginBottom: 38,
    ...(chart.kind === "lines" ? lines(chart) : columns(chart)),
  });
  return [title, plot, legend];
}
