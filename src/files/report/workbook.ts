// Reports as an xlsx file. The library makes the package, its styles, tables and drawings; sheets and charts are ours.
import type * as Library from "excel-builder-vanilla";
import type { Area, Report } from "../../reports/report";
import { cellsIn, Texts } from "./cells";
import { chartXml } from "./chart";
import { printNames } from "./print";
import { sheetXml } from "./sheet";
import { Formats } from "./styles";
import { storedText } from "./xml";

class ReportFile {
  private readonly workbook: Library.Workbook;
  private readonly formats: Formats;
  private readonly texts = new Texts();

  constructor(private readonly library: typeof Library) {
    const workbook = (this.workbook = library.createWorkbook());
    this.formats = new Formats(workbook.styleSheet);
    workbook.sharedStrings.toXML = () => this.part(() => this.texts.xml());
    // Each sheet refers to a view of the workbook, which the library leaves out.
    const document = workbook.toXML.bind(workbook);
    workbook.toXML = () => {
      const whole = document();
      const views = whole.createElement("bookViews");
      views.appendChild(whole.createElement("workbookView"));
      whole.documentElement.children.unshift(views);
      return whole;
    };
  }

  /** Our own XML, in the shape that the library packs. */
  private part(xml: () => string): Library.XMLDOM {
    return Object.assign(new this.library.XMLDOM(null, "part"), { toString: xml });
  }

  private addTable(sheet: Library.Worksheet, report: Report, area: Area): Library.Table {
    const { row, column, rows, columns } = area;
    const table = new this.library.Table();
    table.styleInfo.themeStyle = "TableStyleLight1";
    table.setReferenceRange([column + 1, row + 1], [column + columns, row + rows]);
    table.setTableColumns(cellsIn(report, { ...area, rows: 1 })[0].map((label) => storedText(label as string)));
    sheet.addTable(table);
    this.workbook.addTable(table);
    return table;
  }

  private addCharts(sheet: Library.Worksheet, report: Report): Library.Drawings {
    const drawings = new this.library.Drawings();
    for (const spec of report.charts) {
      const { row, column, rows, columns } = spec.area;
      const chart = new this.library.Chart({ title: spec.title });
      chart.createAnchor("twoCellAnchor", { from: { x: column, y: row }, to: { x: column + columns, y: row + rows } });
      chart.toChartSpaceXML = () => this.part(() => chartXml(report, spec));
      drawings.addDrawing(chart);
      this.workbook.addChart(chart);
    }
    sheet.addDrawings(drawings);
    this.workbook.addDrawings(drawings);
    return drawings;
  }

  add(report: Report): void {
    const { workbook } = this;
    const sheet = workbook.createWorksheet({ name: report.name });
    workbook.addWorksheet(sheet);
    const idOf = (part: { id: string }) => sheet.relations!.getRelationshipId(part)!;
    const links = {
      tables: report.tables.map((area) => idOf(this.addTable(sheet, report, area))),
      drawing: report.charts.length > 0 ? idOf(this.addCharts(sheet, report)) : undefined,
    };
    // At once, so that its formats and texts are known before the library writes those.
    const xml = sheetXml(report, links, this.formats, this.texts);
    sheet.toXML = () => this.part(() => xml);
    for (const [name, address] of printNames(report)) workbook.addDefinedName(name, `=${address}`, report.name);
  }

  bytes(): Promise<Uint8Array> {
    return this.library.createExcelFile(this.workbook, "Uint8Array");
  }
}

/** A sheet for each report. They hold plain values: a formula would need the add-in. */
export async function xlsxOf(reports: readonly Report[]): Promise<Uint8Array> {
  const file = new ReportFile(await import("excel-builder-vanilla"));
  for (const report of reports) file.add(report);
  return file.bytes();
}
