import { columnName } from "../tables/columnName";
import type { Area, Place } from "./report";

/** B7 */
export function cellName({ row, column }: Place): string {
  return `${columnName(column)}${row + 1}`;
}

/** B7:C9 */
export function areaName({ row, column, rows, columns }: Area): string {
  const first = cellName({ row, column });
  return rows * columns === 1 ? first : `${first}:${cellName({ row: row + rows - 1, column: column + columns - 1 })}`;
}

/** $B$7:$C$9 */
export function ref(area: Area): string {
  return areaName(area).replace(/([A-Z]+)(\d+)/g, "$$$1$$$2");
}

/** A part of an area, counted from its corner. */
export function within(area: Place, row: number, column: number, rows = 1, columns = 1): Area {
  return { row: area.row + row, column: area.column + column, rows, columns };
}

export const columnOf = (area: Area, column: number): Area => within(area, 0, column, area.rows, 1);
export const rowOf = (area: Area, row: number): Area => within(area, row, 0, 1, area.columns);
