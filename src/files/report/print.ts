// How a sheet in a file prints. It follows excel/print.ts, which does the same for an inserted sheet.
import type { Area, Report } from "../../reports/report";
import { areaName, element, escaped, onSheet, unlessEmpty } from "./xml";

/** In points. */
const [USUAL_COLUMN, WIDEST_UPRIGHT] = [48, 580];
/** Excel's usual ones, in inches. */
const MARGINS = { left: 0.7, right: 0.7, top: 0.75, bottom: 0.75, header: 0.3, footer: 0.3 };
const LAST_COLUMN = 16_383;

function widthOf({ column, columns }: Area, widths: Report["widths"]): number {
  const set = new Map(widths.map((width) => [width.column, width.points]));
  return Array.from({ length: columns }, (_, index) => set.get(column + index) ?? USUAL_COLUMN).reduce((a, b) => a + b);
}

/** The print area and the repeated rows are names in the workbook. */
export function printNames({ name, area, print, tables, frozen }: Report): [name: string, address: string][] {
  const header = print.header ?? (tables.length > 0 ? { ...tables[0], rows: 1 } : frozen);
  const names: [string, string][] = [["_xlnm.Print_Area", onSheet(name, areaName(print.area ?? area))]];
  if (header) names.push(["_xlnm.Print_Titles", onSheet(name, `${header.row + 1}:${header.row + header.rows}`)]);
  return names;
}

export function printXml({ area, print, widths }: Report): string[] {
  const isLandscape = print.landscape ?? widthOf(print.area ?? area, widths) > WIDEST_UPRIGHT;
  const orientation = isLandscape ? "landscape" : "portrait";
  const breaks = (print.breaks ?? []).map(({ row }) => element("brk", { id: row, max: LAST_COLUMN, man: 1 }));
  return [
    element("pageMargins", MARGINS),
    // 0 is Excel's "automatic".
    element("pageSetup", { orientation, fitToWidth: 1, fitToHeight: print.pages ?? 0 }),
    element("headerFooter", {}, [element("oddFooter", {}, [escaped("&C&A, page &P of &N")])]),
    unlessEmpty("rowBreaks", { count: breaks.length, manualBreakCount: breaks.length }, breaks),
  ];
}
