import type { Area, Report } from "../reports/report";
import { rangeOf } from "./ranges";

/** In points. */
const USUAL_COLUMN = 48;
/** An upright A4 page holds 495 points between its margins, and may shrink them by a seventh. */
const WIDEST_UPRIGHT = 580;

function widthOf({ column, columns }: Area, widths: Report["widths"]): number {
  const set = new Map(widths.map((width) => [width.column, width.points]));
  return Array.from({ length: columns }, (_, index) => set.get(column + index) ?? USUAL_COLUMN).reduce((a, b) => a + b);
}

export function setUpPrinting(sheet: Excel.Worksheet, report: Report): void {
  const { print, tables, frozen, widths } = report;
  const area = print.area ?? report.area;
  const header = print.header ?? (tables.length > 0 ? { ...tables[0], rows: 1 } : frozen);
  const { pageLayout } = sheet;
  pageLayout.setPrintArea(rangeOf(sheet, area));
  pageLayout.orientation = (print.landscape ?? widthOf(area, widths) > WIDEST_UPRIGHT) ? "Landscape" : "Portrait";
  // 0 is Excel's "automatic".
  pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: print.pages ?? 0 };
  if (header) pageLayout.setPrintTitleRows(rangeOf(sheet, { ...header, columns: 1 }).getEntireRow());
  for (const start of print.breaks ?? []) sheet.horizontalPageBreaks.add(rangeOf(sheet, start));
  pageLayout.headersFooters.defaultForAllPages.centerFooter = "&A, page &P of &N";
}
