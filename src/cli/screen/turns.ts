// The pass that judges the loans. It goes in turns of so many rows, so that two cores can take every other one.
import type { ScreenedLoan } from "../../analysis/book/loan";
import { Screening } from "../../analysis/book/screening";
import type { Batch, Table } from "../../files/source";
import type { RowReader } from "../../tables/tape/types";
import { Bytes } from "./bytes";
import { cellsOf, writeLine } from "./csv";

const ROWS_IN_A_TURN = 200;

/** A file's own batches differ in size from one reading to the next. */
async function* turnsOf(table: Table): AsyncGenerator<Batch> {
  let turn: Batch = { rows: [], firstRow: 0, done: 0 };
  for await (const { rows, firstRow, done } of table.batches()) {
    for (let index = 0; index < rows.length; index++) {
      if (turn.rows.length === 0) turn = { rows: [], firstRow: firstRow + index, done };
      if (turn.rows.push(rows[index]) < ROWS_IN_A_TURN) continue;
      yield turn;
      turn = { ...turn, rows: [] };
    }
  }
  if (turn.rows.length > 0) yield turn;
}

export interface Pass {
  readonly table: Table;
  readonly reader: RowReader;
  readonly screening: Screening;
  readonly wantsLines: boolean;
  /** Turns count from 0. */
  readonly isOurs: (turn: number) => boolean;
  readonly onLoan?: (loan: ScreenedLoan) => void;
}

/** For each turn, the CSV lines of its loans, which are undefined if it is not ours, and the share of the file done. */
export async function* judgedTurns({ table, reader, screening, wantsLines, isOurs, onLoan }: Pass) {
  const { gather } = reader;
  if (gather) for await (const { rows } of table.batches()) rows.forEach(gather);
  const cellsFor = cellsOf(screening.views);
  const lines = new Bytes();
  let turn = 0;
  for await (const { rows, firstRow, done } of turnsOf(table)) {
    if (!isOurs(turn++)) {
      rows.forEach((row, index) => screening.skip(reader.skip(row), firstRow + index + 1));
      yield { lines: undefined, done };
      continue;
    }
    rows.forEach((row, index) => {
      const loan = screening.add(reader.read(row), firstRow + index + 1);
      if (loan) onLoan?.(loan);
      if (loan && wantsLines) writeLine(cellsFor(loan), lines);
    });
    yield { lines: lines.take(), done };
  }
}
