// The two passes over a table on a sheet: one to decide how it is read, and one to judge its loans.
import type { BookAssumptions } from "../../analysis/book/assumed";
import type { ScreenedLoan } from "../../analysis/book/loan";
import { Screening } from "../../analysis/book/screening";
import { bookSentence } from "../../analysis/book/wording";
import { PlainError, stopIfCancelled, type Watcher } from "../../excel/errors";
import { insertOnNewSheets } from "../../excel/newSheet";
import { readInBands } from "../../excel/read";
import { areaName } from "../../reports/address";
import { bookReports } from "../../reports/loans/bookReports";
import type { Answer } from "../../tables/answers";
import { TAPE } from "../../tables/fields/fields";
import { needsSurvey } from "../../tables/stages/find/keys";
import { Survey, type SurveyedTable } from "../../tables/stages/find/survey";
import { readTape } from "../../tables/tape/readTape";
import { type AnsweredTape, recalled } from "../../tables/tape/recall";
import { whereItIs } from "../whereItIs";
import { tableNow, type TapeOnSheet } from "./findTable";

/** It outlives the tab, so that a look at another does not lose it. */
export interface ReadTape {
  readonly table: TapeOnSheet;
  readonly tape: SurveyedTable;
  readonly answers: readonly Answer[];
  /** The answers under which `tape` was surveyed. */
  readonly surveyedWith: readonly Answer[];
}

type Take = (row: readonly unknown[], sourceRow: number) => void;

/** The longest that the pane computes without a chance to draw, or to hear Cancel. */
const SLICE_MILLISECONDS = 30;

export const placeOf = ({ sheetName, area }: TapeOnSheet): string => `${sheetName}!${areaName(area)}`;

function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

function part(watcher: Watcher, from: number, to: number): Watcher {
  return { ...watcher, onProgress: (done) => watcher.onProgress?.(from + done * (to - from)) };
}

function eachRow({ sheetId, area }: TapeOnSheet, take: Take, watcher: Watcher): Promise<void> {
  async function takeBand(rows: unknown[][], firstRow: number): Promise<void> {
    let sliceEnd = performance.now() + SLICE_MILLISECONDS;
    for (const [index, row] of rows.entries()) {
      take(row, firstRow + index + 1);
      if (performance.now() < sliceEnd) continue;
      await new Promise((resolve) => setTimeout(resolve));
      stopIfCancelled(watcher);
      sliceEnd = performance.now() + SLICE_MILLISECONDS;
    }
  }
  return readInBands(sheetId, area, takeBand, watcher);
}

/** Tells whether two passes saw the same rows: another author may be editing the sheet. */
class RowCheck {
  sum = 0;

  add(row: readonly unknown[]): void {
    const text = JSON.stringify(row);
    for (let index = 0; index < text.length; index++) this.sum = (Math.imul(this.sum, 31) + text.charCodeAt(index)) | 0;
  }
}

export async function survey(
  table: TapeOnSheet,
  answers: readonly Answer[],
  watcher: Watcher,
  check?: RowCheck,
): Promise<ReadTape> {
  const pass = new Survey(TAPE, answers, table.area);
  function take(row: readonly unknown[]): void {
    pass.add(row);
    check?.add(row);
  }
  await eachRow(table, take, watcher);
  const tape = pass.finish();
  if (tape.rows === 0) throw new PlainError("The selection has a header but no loans under it.");
  return { table, tape, answers, surveyedWith: answers };
}

export function isSurveyStale({ answers, surveyedWith }: ReadTape): boolean {
  const keysOf = (all: readonly Answer[]) => JSON.stringify(all.filter(needsSurvey));
  return keysOf(answers) !== keysOf(surveyedWith);
}

/** Surveys the table under the answers that were given for one like it, as far as all of its rows bear them out. */
export async function surveyRecalling(
  table: TapeOnSheet,
  earlier: readonly AnsweredTape[],
  watcher: Watcher,
): Promise<ReadTape> {
  // Without a header, nothing would tell this tape from another.
  const recalledFor = (tape: SurveyedTable) => (tape.firstRow > 0 ? recalled(earlier, tape) : []);
  // The first rows mostly foretell the answers, which saves a pass.
  let read = await survey(table, recalledFor(table.top), watcher);
  read = { ...read, answers: recalledFor(read.tape) };
  while (isSurveyStale(read)) {
    read = await survey(table, read.answers, watcher);
    const holding = recalledFor(read.tape).map((answer) => JSON.stringify(answer));
    read = { ...read, answers: read.answers.filter((answer) => holding.includes(JSON.stringify(answer))) };
  }
  return read;
}

/** Screens the table as it stands, writes the report, and returns a summary. `onRead` gets its new reading. */
export async function screenTape(
  read: ReadTape,
  assumed: BookAssumptions,
  onRead: (read: ReadTape) => void,
  watcher: Watcher,
): Promise<string> {
  watcher.onProgress?.(0);
  const [first, second] = [new RowCheck(), new RowCheck()];
  const now = await survey(await tableNow(read.table), read.answers, part(watcher, 0, 0.25), first);
  onRead(now);
  const reading = readTape(now.tape, now.answers, assumed.assumptions);
  if (!reading.result)
    throw new PlainError("The table has changed since it was read, and now raises a question. Answer it above.");

  const [reader, screening] = [reading.result(), new Screening(reading, assumed)];
  const loans: ScreenedLoan[] = [];
  function judge(row: readonly unknown[], sourceRow: number): void {
    second.add(row);
    const loan = screening.add(reader.read(row), sourceRow);
    if (loan) loans.push(loan);
  }
  if (reader.gather) await eachRow(now.table, reader.gather, part(watcher, 0.25, 0.25));
  await eachRow(now.table, judge, part(watcher, 0.25, 0.55));
  if (second.sum !== first.sum)
    throw new PlainError('The table changed while it was being read. Press "Screen loans" again.');
  if (loans.length === 0) throw new PlainError("No row of the selection holds a loan.");

  const book = screening.book();
  const reports = bookReports(book, loans, { name: placeOf(now.table), date: today() });
  return `${bookSentence(book)} ${whereItIs("The report", await insertOnNewSheets(reports, part(watcher, 0.55, 1)))}`;
}
