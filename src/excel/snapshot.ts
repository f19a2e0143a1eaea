// Empty cells can still carry the user's formats, which a failed insertion must give back.
import type { Area, Report } from "../reports/report";
import { bandsOf, rangeOf } from "./ranges";

/** A cell's formats take about 600 bytes. */
const CELLS_PER_BAND = 4_000;

const WANTED: Excel.CellPropertiesLoadOptions = {
  format: {
    font: { bold: true, color: true, size: true, strikethrough: true },
    fill: { color: true, pattern: true },
    borders: { style: true, color: true, weight: true },
    horizontalAlignment: true,
  },
};

/** Excel reports white for no fill and black for no line, and setting a colour would make them real. */
function settable({ format = {} }: Excel.CellProperties): Excel.SettableCellProperties {
  const { font, fill, borders, horizontalAlignment } = format;
  const top = borders?.top?.style && borders.top.style !== "None" ? borders.top : { style: "None" as const };
  const isFilled = fill?.pattern !== undefined && fill.pattern !== "None";
  return { format: { font, horizontalAlignment, borders: { top }, ...(isFilled ? { fill } : {}) } };
}

export interface Snapshot {
  /** In the order of the report's widths. */
  readonly widths: readonly number[];
  restore(sheet: Excel.Worksheet): Promise<void>;
}

/** Records all that writing `report` would change in its empty cells. */
export async function takeSnapshot(sheet: Excel.Worksheet, report: Report): Promise<Snapshot> {
  const columnAt = (on: Excel.Worksheet, column: number) => rangeOf(on, { row: 0, column, rows: 1, columns: 1 }).format;
  const columns = report.widths.map(({ column }) => columnAt(sheet, column).load("columnWidth"));
  const ruleCount = rangeOf(sheet, report.area).conditionalFormats.getCount();
  sheet.charts.load("items/id");
  await sheet.context.sync();
  const widths = columns.map(({ columnWidth }) => columnWidth);
  const chartIds = sheet.charts.items.map(({ id }) => id);

  const bands: { area: Area; numberFormat: string[][]; cells: Excel.SettableCellProperties[][] }[] = [];
  for (const area of bandsOf(report.area, CELLS_PER_BAND)) {
    const range = rangeOf(sheet, area).load("numberFormat");
    const cells = range.getCellProperties(WANTED);
    await sheet.context.sync();
    bands.push({
      area,
      numberFormat: range.numberFormat as string[][],
      cells: cells.value.map((row) => row.map(settable)),
    });
  }

  async function restore(on: Excel.Worksheet): Promise<void> {
    const whole = rangeOf(on, report.area);
    whole.clear("Contents");
    const rulesNow = whole.conditionalFormats.getCount();
    on.charts.load("items/id");
    await on.context.sync();
    // A new rule takes the first place.
    for (let added = rulesNow.value - ruleCount.value; added > 0; added--)
      whole.conditionalFormats.getItemAt(0).delete();
    for (const chart of on.charts.items) if (!chartIds.includes(chart.id)) chart.delete();
    report.widths.forEach(({ column }, index) => (columnAt(on, column).columnWidth = widths[index]));
    for (const { area, numberFormat, cells } of bands) {
      const range = rangeOf(on, area);
      range.format.fill.clear();
      range.setCellProperties(cells);
      range.numberFormat = numberFormat;
      await on.context.sync();
    }
  }
  return { widths, restore };
}
