import * as Plot from "@observablehq/plot";
import { numfmt } from "@univerjs/core";
import type { DrawnAxis, DrawnChart } from "./objects/charts";

const number = (value: unknown) => (typeof value === "number" ? value : NaN);

function scaleOf(axis: DrawnAxis, values: readonly number[]): Plot.ScaleOptions {
  const finite = values.filter(Number.isFinite);
  const domain = [axis.minimum ?? Math.min(0, ...finite), axis.maximum ?? Math.max(1e-9, ...finite)];
  const tickFormat = (value: unknown) => numfmt.format(axis.numberFormat, value);
  const label = { label: axis.title.text, labelAnchor: "center", labelArrow: "none" } as const;
  return { ...label, tickFormat, domain, nice: true, grid: true, ticks: 6 };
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

export function drawChart(chart: DrawnChart, width: number, height: number): Element[] {
  const title = Object.assign(document.createElement("strong"), { textContent: chart.title });
  const legend = document.createElement("p");
  for (const { name, color, dashed } of chart.series) {
    const key = Object.assign(document.createElement("span"), { textContent: name });
    key.style.setProperty("--line", `2px ${dashed ? "dashed" : "solid"} ${color}`);
    legend.append(key);
  }
  const plotHeight = height - (chart.series.length > 6 ? 74 : 58);
  const plot = Plot.plot({ width, height: plotHeight, marginLeft: 78, marginBottom: 38, ...lines(chart) });
  return [title, plot, legend];
}
