import type { Cells } from "../../cells/cell";
import { numberText } from "../../analysis/text";
import { PlainError } from "../../excel/errors";
import { locateSelection, readCells } from "../../excel/read";
import { areaName } from "../../reports/address";
import type { Area } from "../../reports/report";
import type { Answers } from "../../tables/interview";

/** A table that was read, with the answers so far. It lasts until the pane closes; the workbook keeps only its curve. */
export interface Selected<Table = Cells> {
  readonly table: Table;
  /** Such as "Sales!A1:D300". */
  readonly place: string;
  readonly answers: Answers;
}

export const answered = <T extends Selected<unknown>>(selected: T, key: string, answer: string): T => ({
  ...selected,
  answers: { ...selected.answers, [key]: answer },
});

export async function readSelected(mostCells: number): Promise<Selected & { area: Area }> {
  const { sheetId, sheetName, area } = await locateSelection();
  const place = `${sheetName}!${areaName(area)}`;
  if (area.rows * area.columns > mostCells)
    throw new PlainError(`${place} is too large. Select ${numberText(mostCells)} cells at most.`);
  return { table: await readCells(sheetId, area), place, area, answers: {} };
}
