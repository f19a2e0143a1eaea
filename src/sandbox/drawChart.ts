import * as Plot from "@observablehq/plot";
import { numfmt } from "@univerjs/core";
import type { DrawnAxis, DrawnChart } from "./objects/charts";

function scaleOf({ title, numberFormat, minimum, maximum }: DrawnAxis, values: readonly number[]): Plot.ScaleOptions {
  return {
    label: title.text,
    labelAnchor: "center",
    labelArrow: "none",
    domain: [minimum ?? Math.min(...values), maximum ?? Math.max(1e-9, ...values)],
    nice: true,
    grid: true,
    ticks: 6,
    tickFormat: (value: number) => numfmt.format(numberFormat, value),
  };
}

export function drawChart(chart: DrawnChart, width: number, height: number): Element[] {
  const number = (value: unknown) => (typeof value === "number" ? value : NaN);
  const all = (axis: "x" | "y") => chart.series.flatMap((line) => line[axis].map(number)).filter(Number.isFinite);
  const title = Object.assign(document.createElement("strong"), { textContent: chart.title });
  const legend = document.createElement("p");
  for (const { name, color, dashed } of chart.series) {
    const key = Object.assign(document.createElement("span"), { textContent: name });
    key.style.setProperty("--line", `2px ${dashed ? "dashed" : "solid"} ${color}`);
    legend.append(key);
  }
  const plot = Plot.plot({
    width,
    height: height - (chart.series.length > 6 ? 74 : 58),
    marginLeft: 78,
    marginBottom: 38,
    x: scaleOf(chart.x, all("x")),
    y: scaleOf(chart.y, all("y")),
    marks: chart.series.map(({ x, y, color, dashed }) =>
      Plot.line(
        y.map((value, index) => [number(x[index]), number(value)]),
        { stroke: color, strokeWidth: 2, strokeDasharray: dashed ? "6 4" : undefined, clip: true },
      ),
    ),
  });
  return [title, plot, legend];
}
