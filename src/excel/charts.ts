import type { Chart, ChartAxis } from "../reports/report";
import { rangeOf } from "./ranges";

function setAxis(axis: Excel.ChartAxis, { title, numberFormat, maximum }: ChartAxis): void {
  axis.title.text = title;
  axis.numberFormat = numberFormat;
  axis.minimum = 0;
  if (maximum !== undefined) axis.maximum = maximum;
}

export async function drawChart(sheet: Excel.Worksheet, spec: Chart): Promise<Excel.Chart> {
  const chart = sheet.charts.add("XYScatterLinesNoMarkers", rangeOf(sheet, spec.series[0].y), "Columns");
  const guessed = chart.series.getCount();
  await sheet.context.sync();

  // Excel guesses series from the cells, which may still be calculating. Ours are explicit.
  for (let index = guessed.value - 1; index >= 0; index--) chart.series.getItemAt(index).delete();
  for (const { name, x, y, color, dashed } of spec.series) {
    const series = chart.series.add(name);
    series.setXAxisValues(rangeOf(sheet, x));
    series.setValues(rangeOf(sheet, y));
    series.format.line.color = color;
    if (dashed) series.format.line.lineStyle = "Dash";
  }
  chart.title.text = spec.title;
  chart.legend.visible = true;
  chart.legend.position = "Bottom";
  setAxis(chart.axes.categoryAxis, spec.x);
  setAxis(chart.axes.valueAxis, spec.y);
  const area = rangeOf(sheet, spec.area);
  chart.setPosition(area.getCell(0, 0), area.getLastCell());
  await sheet.context.sync();
  return chart;
}

/** Draws a chart and returns the values that Excel says its first series plots. */
export function plottedValues(sheetId: string, spec: Chart): Promise<string[]> {
  return Excel.run(async (context) => {
    const chart = await drawChart(context.workbook.worksheets.getItem(sheetId), spec);
    const values = chart.series.getItemAt(0).getDimensionValues("YValues");
    await context.sync();
    return values.value.map(String);
  });
}
