import { findHeader } from "../../tables/tape/header";
import { PlainError, stopIfCancelled, type Watcher } from "../../excel/errors";
import { insertOnNewSheet } from "../../excel/newSheet";
import { readInBands } from "../../excel/read";
import { loansReport, skippedLines } from "../../reports/loans/loansReport";
import { type Screen, Screening } from "../../analysis/book/screening";
import { counted, numberText } from "../../analysis/text";
import { bodyOf, readTop, type Tape } from "./readTape";

/** The longest that the pane computes without a chance to draw, or to hear Cancel. */
const SLICE_MILLISECONDS = 30;

function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/** Screens the tape as it is now, writes the report, and returns a summary. */
export async function screenTape(tape: Tape, screen: Screen, watcher: Watcher): Promise<string> {
  const half = (start: number): Watcher => ({
    ...watcher,
    onProgress: (done) => watcher.onProgress?.(start + done / 2),
  });
  watcher.onProgress?.(0);
  const header = findHeader(await readTop(tape.sheetId, tape.area));
  if (header.firstRow !== tape.firstRow || header.names.join("\n") !== tape.names.join("\n")) {
    throw new PlainError(
      'The table has moved or changed since it was read. Select it and press "Read selection" again.',
    );
  }

  const screening = new Screening(screen);
  async function take(rows: unknown[][], firstRow: number): Promise<void> {
    let sliceEnd = performance.now() + SLICE_MILLISECONDS;
    for (const [index, row] of rows.entries()) {
      screening.add(row, firstRow + index + 1);
      if (performance.now() < sliceEnd) continue;
      await new Promise((resolve) => setTimeout(resolve));
      stopIfCancelled(watcher);
      sliceEnd = performance.now() + SLICE_MILLISECONDS;
    }
  }
  await readInBands(tape.sheetId, bodyOf(tape), take, half(0));
  const { loans, base, unreadable } = screening;
  if (loans.length === 0) throw new PlainError("No row of the selection holds a loan.");

  const source = { sheetName: tape.sheetName, area: tape.area, date: today() };
  const { name } = await insertOnNewSheet(loansReport(screening, source), half(0.5));
  const covered = base.byVerdict[0].loans;
  const counts = `${numberText(covered)} covered, ${numberText(loans.length - covered - unreadable.loans)} not covered, ${numberText(unreadable.loans)} unreadable`;
  return [
    `Screened ${counted(loans.length, "loan")}: ${counts}`,
    ...skippedLines(screening),
    `The report is on the sheet "${name}".`,
  ].join(". ");
}
