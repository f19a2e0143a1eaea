import { findHeader } from "../../tables/tape/header";
import { PlainError, stopIfCancelled, type Watcher } from "../../excel/errors";
import { whereItIs } from "../../excel/inserted";
import { insertOnNewSheets } from "../../excel/newSheet";
import { readInBands } from "../../excel/read";
import { areaName } from "../../reports/address";
import { bookReports } from "../../reports/loans/bookReports";
import type { ScreenedLoan } from "../../analysis/book/loan";
import type { Screen } from "../../analysis/book/screen";
import { Screening } from "../../analysis/book/screening";
import { bookSentence } from "../../analysis/book/wording";
import { readTape } from "../../tables/tape/reading";
import { TapeSurvey } from "../../tables/tape/survey";
import { readTop, type Tape } from "./readTape";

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

  const survey = new TapeSurvey([]);
  await readInBands(tape.sheetId, tape.area, (rows) => Promise.resolve(rows.forEach((row) => survey.add(row))), {});
  const reading = readTape(survey.finish(), [], screen.assumptions);
  if (!reading.reader) throw new PlainError(reading.questions.map(({ text }) => text).join(" "));
  const reader = reading.reader();
  const screening = new Screening(reading, screen);
  const loans: ScreenedLoan[] = [];
  async function take(rows: unknown[][], firstRow: number): Promise<void> {
    let sliceEnd = performance.now() + SLICE_MILLISECONDS;
    for (const [index, row] of rows.entries()) {
      const loan = screening.add(reader.read(row), firstRow + index + 1);
      if (loan) loans.push(loan);
      if (performance.now() < sliceEnd) continue;
      await new Promise((resolve) => setTimeout(resolve));
      stopIfCancelled(watcher);
      sliceEnd = performance.now() + SLICE_MILLISECONDS;
    }
  }
  await readInBands(tape.sheetId, tape.area, take, half(0));
  if (loans.length === 0) throw new PlainError("No row of the selection holds a loan.");

  const book = screening.book();
  const source = { name: `${tape.sheetName}!${areaName(tape.area)}`, date: today() };
  const sheets = await insertOnNewSheets(bookReports(book, loans, source), half(0.5));
  return `${bookSentence(book)} ${whereItIs("The report", sheets)}`;
}
