// Finds the tape that the selection points at, and reads enough of it to propose its columns and units.
import { type Cells, withoutBlankRows } from "../../cells/cell";
import { missingRoles, type Proposal, proposeColumns } from "../../tables/tape/columns";
import { findHeader, HEADER_SEARCH_ROWS } from "../../tables/tape/header";
import { PlainError } from "../../excel/errors";
import { locateSelection, readCells, type Selection } from "../../excel/read";
import { within } from "../../reports/address";
import { numberText } from "../../analysis/text";
import type { Area } from "../../reports/report";

const MOST_LOANS = 500_000;
const TOP_ROWS = 200;
/** A tape may be sorted, so its units are judged from stretches along its whole length. */
const [STRETCHES, STRETCH_ROWS] = [10, 200];

export interface Tape {
  readonly sheetId: string;
  readonly sheetName: string;
  /** From the title rows down. `firstRow` counts from its top. */
  readonly area: Area;
  readonly firstRow: number;
  readonly names: readonly string[];
  /** The first rows of the body come first. */
  readonly sample: Cells;
  readonly proposal: Proposal;
}

export const bodyOf = ({ area, firstRow }: Tape): Area => within(area, firstRow, 0, area.rows - firstRow, area.columns);
export const readTop = (sheetId: string, area: Area) =>
  readCells(sheetId, { ...area, rows: Math.min(area.rows, TOP_ROWS) });

function refuseTooMany(rows: number, allowance: number): void {
  if (rows <= MOST_LOANS + allowance) return;
  throw new PlainError(`The selection has ${numberText(rows)} rows. Screen 500,000 loans at most at a time.`);
}

async function lookAt({ sheetId, sheetName }: Selection, area: Area): Promise<Tape> {
  refuseTooMany(area.rows, HEADER_SEARCH_ROWS);
  const top = await readTop(sheetId, area);
  const { firstRow, names } = findHeader(top);
  const sample = withoutBlankRows(top.slice(firstRow));
  return { sheetId, sheetName, area, firstRow, names, sample, proposal: proposeColumns(names, sample) };
}

const isComplete = ({ proposal: { columns, ties } }: Tape) => missingRoles(columns).every((role) => ties[role]);

/** Excel's region around a cell stops at a blank row or column, and a tape does not. */
async function tapeAround(selection: Selection): Promise<Tape> {
  const { area: region, used, usedInColumns } = selection;
  const bottom = usedInColumns.row + usedInColumns.rows;
  const whole = await lookAt(selection, usedInColumns);
  if (region.row > usedInColumns.row && region.row < bottom) {
    // The cell may be in a second table, under another.
    const own = await lookAt(selection, { ...region, rows: bottom - region.row });
    const hasOwnHeader = own.firstRow > 0 && own.firstRow < region.rows && own.names.join() !== whole.names.join();
    if (hasOwnHeader && (isComplete(own) || !isComplete(whole))) return own;
  }
  if (isComplete(whole) || used.columns === usedInColumns.columns) return whole;
  const wide = await lookAt(selection, used);
  return isComplete(wide) || whole.firstRow === 0 ? wide : whole;
}

export async function readTape(): Promise<Tape> {
  const selection = await locateSelection();
  const tape = await (selection.isOneCell ? tapeAround(selection) : lookAt(selection, selection.area));
  const { sheetId, area } = tape;
  refuseTooMany(bodyOf(tape).rows, 0);
  if (area.columns < 3) {
    throw new PlainError(
      "A tape needs columns for the LTV (or the amount and the value), the APR and the term. " +
        "If each loan is one long text, split it first with Data > Text to Columns.",
    );
  }

  const sample = [...tape.sample];
  const stride = Math.max(STRETCH_ROWS, Math.ceil((area.rows - TOP_ROWS) / STRETCHES));
  for (let end = area.rows; end > TOP_ROWS; end -= stride) {
    const start = Math.max(TOP_ROWS, end - STRETCH_ROWS);
    sample.push(...withoutBlankRows(await readCells(sheetId, within(area, start, 0, end - start, area.columns))));
  }
  if (sample.length === 0) throw new PlainError("The selection has a header but no loans under it.");
  return { ...tape, sample, proposal: proposeColumns(tape.names, sample) };
}
