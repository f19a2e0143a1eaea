// A worksheet's XML. The library's has no conditional formats, page breaks or fitting to a page.
import type { Area, Report } from "../../reports/report";
import { rowsXml, type Texts } from "./cells";
import { printXml } from "./print";
import type { Formats } from "./styles";
import { areaName, cellName, element, escaped, SPREADSHEET, unlessEmpty } from "./xml";

const RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
/** A width is counted in digits of the workbook's font, which take 7 pixels each. */
const POINTS_PER_DIGIT = 5.25;

/** The ids by which a sheet refers to other parts of the file. */
export interface Links {
  readonly drawing?: string;
  readonly tables: readonly string[];
}

function paneXml({ row, column, rows, columns }: Area): string {
  const free = { row: row + rows, column: columns === 0 ? 0 : column + columns };
  return element("pane", {
    xSplit: free.column || undefined,
    ySplit: free.row,
    topLeftCell: cellName(free),
    activePane: free.column === 0 ? "bottomLeft" : "bottomRight",
    state: "frozen",
  });
}

function columnsXml({ widths }: Report): string[] {
  return [...new Map(widths.map(({ column, points }) => [column + 1, points / POINTS_PER_DIGIT]))]
    .sort(([a], [b]) => a - b)
    .map(([number, width]) => element("col", { min: number, max: number, width, customWidth: 1 }));
}

/** Priority 1 wins. */
function rulesXml({ rules }: Report, formats: Formats): string[] {
  return rules.map(({ area, formula, mark }, index) =>
    element("conditionalFormatting", { sqref: areaName(area) }, [
      element("cfRule", { type: "expression", dxfId: formats.ofRule(mark), priority: rules.length - index }, [
        element("formula", {}, [escaped(formula.replace(/^=/, ""))]),
      ]),
    ]),
  );
}

/** The order of the elements is the schema's. Excel refuses a file with any other. */
export function sheetXml(report: Report, links: Links, formats: Formats, texts: Texts): string {
  if (report.validations.length > 0) throw new Error("a report in a file holds plain values, and has no inputs");
  const pane = report.frozen ? [paneXml(report.frozen)] : [];
  const merged = report.merged.map((area) => element("mergeCell", { ref: areaName(area) }));
  const tables = links.tables.map((id) => element("tablePart", { "r:id": id }));
  return element("worksheet", { xmlns: SPREADSHEET, "xmlns:r": RELATIONSHIPS }, [
    element("sheetPr", {}, [element("pageSetUpPr", { fitToPage: 1 })]),
    element("dimension", { ref: areaName(report.area) }),
    element("sheetViews", {}, [element("sheetView", { showGridLines: 0, workbookViewId: 0 }, pane)]),
    element("sheetFormatPr", { defaultRowHeight: 15 }),
    unlessEmpty("cols", {}, columnsXml(report)),
    // The rows are joined only once, since they are most of the memory.
    "<sheetData>",
    ...rowsXml(report, formats, texts),
    "</sheetData>",
    unlessEmpty("mergeCells", { count: merged.length }, merged),
    ...rulesXml(report, formats),
    ...printXml(report),
    links.drawing ? element("drawing", { "r:id": links.drawing }) : "",
    unlessEmpty("tableParts", { count: tables.length }, tables),
  ]);
}
