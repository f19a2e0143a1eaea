import type { Area } from "../reports/report";

export function rangeOf(sheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range {
  return sheet.getRangeByIndexes(row, column, rows, columns);
}

export const POSITION = "rowIndex,columnIndex,rowCount,columnCount";

/** The range must have loaded POSITION. */
export function areaOf(range: Excel.Range): Area {
  return { row: range.rowIndex, column: range.columnIndex, rows: range.rowCount, columns: range.columnCount };
}

/** Cuts an area into bands of whole rows, of about `cells` cells each. */
export function rowBandsOf(area: Area, cells: number): Area[] {
  const rows = Math.max(1, Math.floor(cells / area.columns));
  return Array.from({ length: Math.ceil(area.rows / rows) }, (_, band) => ({
    ...area,
    row: area.row + band * rows,
    rows: Math.min(rows, area.rows - band * rows),
  }));
}
