// Empty cells can still carry the user's formats, which a failed insertion must give back.
import type { Area, Report } from "../reports/report";
import { rowBandsOf, rangeOf } from "./ranges";

/** A cell's formats take about 600 bytes. */
const CELLS_PER_BAND = 4_000;

const WANTED: Excel.CellPropertiesLoadOptions = {
  format: {
    font: { bold: true, color: true, size: true, strikethrough: true },
    fill: { color: true, pattern: true },
    borders: { style: true, color: true, weight: true },
    horizontalAlignment: true,
    verticalAlignment: true,
    wrapText: true,
  },
};

/** Excel reports white for no fill and black for no line, and setting a colour would make them real. */
function settable({ format = {} }: Excel.CellProperties): Excel.SettableCellProperties {
  const { font, fill, borders, horizontalAlignment, verticalAlignment, wrapText } = format;
  const top = borders?.top?.style && borders.top.style !== "None" ? borders.top : { style: "None" as const };
  const isFilled = fill?.pattern !== undefined && fill.pattern !== "None";
  return {
    format: { font, horizontalAlignment, verticalAlignment, wrapText, borders: { top }, ...(isFilled ? { fill } : {}) },
  };
}

export interface Snapshot {
  /** In the order of the report's widths and heights. */
  readonly widths: readonly number[];
  readonly heights: readonly number[];
  restore(sheet: Excel.Worksheet): Promise<void>;
}

/** Records all that writing `report` would change in its empty cells. */
export async function takeSnapshot(sheet: Excel.Worksheet, report: Report): Promise<Snapshot> {
  const columnAt = (on: Excel.Worksheet, column: number) => rangeOf(on, { row: 0, column, rows: 1, columns: 1 }).format;
  const columns = report.widths.map(({ column }) => columnAt(sheet, column).load("columnWidth"));
  const rowAt = (on: Excel.Worksheet, row: number) => rangeOf(on, { row, column: 0, rows: 1, columns: 1 }).format;
  const rows = report.heights.map(({ row }) => rowAt(sheet, row).load("rowHeight"));
  const ruleCount = rangeOf(sheet, report.area).conditionalFormats.getCount();
  await sheet.context.sync();
  const widths = columns.map(({ columnWidth }) => columnWidth);
  const heights = rows.map(({ rowHeight }) => rowHeight);

  const bands: { area: Area; numberFormat: string[][]; cells: Excel.SettableCellProperties[][] }[] = [];
  for (const area of rowBandsOf(report.area, CELLS_PER_BAND)) {
    const range = rangeOf(sheet, area).load("numberFormat");
    const properties = range.getCellProperties(WANTED);
    await sheet.context.sync();
    const cells = properties.value.map((row) => row.map(settable));
    bands.push({ area, numberFormat: range.numberFormat as string[][], cells });
  }

  async function restore(on: Excel.Worksheet): Promise<void> {
    const whole = rangeOf(on, report.area);
    for (const area of report.merged) rangeOf(on, area).unmerge();
    whole.clear("Contents");
    const rulesNow = whole.conditionalFormats.getCount();
    await on.context.sync();
    // A new rule takes the first place.
    for (let added = rulesNow.value - ruleCount.value; added > 0; added--)
      whole.conditionalFormats.getItemAt(0).delete();
    report.heights.forEach(({ row }, index) => (rowAt(on, row).rowHeight = heights[index]));
    report.widths.forEach(({ column }, index) => (columnAt(on, column).columnWidth = widths[index]));
    for (const { area, numberFormat, cells } of bands) {
      const range = rangeOf(on, area);
      range.format.fill.clear();
      range.setCellProperties(cells);
      range.numberFormat = numberFormat;
      await on.context.sync();
    }
  }
  return { widths, heights, restore };
}
