// `abovewater screen`. It reads the file twice: any question or damage shows in the first pass, before a loan is written.
import { type BookAssumptions, RISK_FIGURES } from "../../analysis/book/assumed";
import { missingRiskFigures } from "../../analysis/book/loss";
import { type Book, Screening } from "../../analysis/book/screening";
import { present } from "../../analysis/text";
import type { Table } from "../../files/source";
import type { Answer } from "../../tables/answers";
import { TAPE } from "../../tables/fields/fields";
import { Survey } from "../../tables/stages/find/survey";
import { readTape } from "../../tables/tape/readTape";
import type { RowReader, TapeReading } from "../../tables/tape/types";
import type { Flags } from "../flags";
import { assumedBy, PRESETS_AND_OPTIONS, tierAnswers } from "./assumed";
import { cellsOf, CSV_HEADER, csvLine } from "./csv";
import { summaryJson } from "./json";
import {
  assumedLines,
  openQuestionLines,
  Progress,
  readingLines,
  say,
  sheetQuestionLines,
  totalLines,
} from "./messages";
import { ClosedPipe, outputsOf, type Write } from "./output";
import { BookFile } from "./report";
import { openSheet } from "./sheet";

const [SCREENED, ASKED] = [0, 3];

export const SCREEN_HELP = `Judges each loan in a file, as written and as it stands today.
The file is CSV, TSV, xlsx or an SEC ABS-EE exhibit, and may be packed as zip or gz.
The loans go to standard output as CSV; the reading and the totals go to standard error.
A column is its header or its letter, and a question names the flag that it needs.
Exit status: 0 when screened, 3 when a question is open, 1 for anything else.

${PRESETS_AND_OPTIONS}`;

async function survey(file: string, table: Table, answers: Answer[], assumed: BookAssumptions, progress: Progress) {
  const survey = new Survey(TAPE, answers);
  for await (const { rows, done } of table.batches()) {
    for (const row of rows) survey.add(row);
    progress.show("Reading", done);
  }
  progress.clear();
  const tape = survey.finish();
  if (tape.rows === 0) throw new Error(`${file} has no loans under its header`);
  return readTape(tape, answers, assumed.assumptions);
}

/** A nightly job that was told of a loss must not go on without one. */
function refuseHalfARisk(flags: Flags, assumed: BookAssumptions, { available }: TapeReading): void {
  const [missing] = missingRiskFigures(assumed, available);
  if (!missing || !(flags.default ?? flags["sale-discount"] ?? flags["default-multiple"])) return;
  const flag = missing === "annualDefault" ? "--default 1.4%" : "--sale-discount 45%";
  throw new Error(`the expected loss needs a ${RISK_FIGURES[missing].name} too, such as ${flag}`);
}

/** The header waits for the first loan, so that a file with none writes nothing. */
async function judgeAll(
  table: Table,
  reader: RowReader,
  screening: Screening,
  progress: Progress,
  write?: Write,
  report?: BookFile,
) {
  const { gather } = reader;
  if (gather) for await (const { rows } of table.batches()) rows.forEach(gather);
  const cellsFor = cellsOf(screening.views);
  let header = CSV_HEADER;
  for await (const { rows, firstRow, done } of table.batches()) {
    const lines: string[] = [];
    rows.forEach((row, index) => {
      const loan = screening.add(reader.read(row), firstRow + index + 1);
      if (loan) report?.add(loan);
      if (loan && write) lines.push(csvLine(cellsFor(loan)));
    });
    progress.show("Screening", done);
    if (lines.length === 0) continue;
    await write?.(header + lines.join(""));
    header = "";
  }
  progress.clear();
}

async function screenFile(file: string, flags: Flags, answers: Answer[], progress: Progress): Promise<number> {
  const assumed = assumedBy(flags);
  const outputs = outputsOf(flags, file);
  const { chosen: table, ...sheets } = await openSheet(file, flags.sheet, answers, assumed.assumptions);
  if (!table) {
    say(sheetQuestionLines(file, sheets.tapes));
    return ASKED;
  }
  const source = `${file} (${table.description})`;
  const ofTable = await survey(file, table, [...answers, ...tierAnswers(flags, assumed)], assumed, progress);
  const reading = { ...ofTable, lines: [...sheets.lines, ...ofTable.lines] };
  const reader = reading.result?.();
  const read = readingLines(source, reading.lines, sheets.unread);
  if (!reader) {
    say([...read, ...openQuestionLines(reading.questions)]);
    return ASKED;
  }
  refuseHalfARisk(flags, assumed, reading);

  const screening = new Screening(reading, assumed);
  const report = outputs.report && new BookFile(screening);
  const book = await outputs.main(async (write): Promise<Book> => {
    await judgeAll(table, reader, screening, progress, flags.json ? undefined : write, report);
    const book = screening.book();
    if (book.all.loans === 0) throw new Error(`no row of ${file} holds a loan`);
    if (flags.json) await write(summaryJson(book, source));
    if (report) await outputs.report?.(async (write) => write(await report.bytes(book, file, table.sheet)));
    await outputs.summary?.((write) => write(summaryJson(book, source)));
    return book;
  });
  say([...read, ...assumedLines(book, flags), ...totalLines(book), ...present([report?.omission(book)])]);
  return SCREENED;
}

/** Resolves to the exit status. Whatever is thrown is one line, and status 1. */
export async function screen(file: string, flags: Flags, answers: Answer[]): Promise<number> {
  // Loans that scroll by on the same terminal are progress enough.
  const progress = new Progress(!process.stdout.isTTY || flags.json || flags.out !== undefined);
  process.stderr.on("error", () => {});
  try {
    return await screenFile(file, flags, answers, progress);
  } catch (error) {
    if (!(error instanceof ClosedPipe)) throw error;
    const unwritten = present([flags.summary, flags.report]);
    const verb = unwritten.length > 1 ? "were" : "was";
    if (unwritten.length > 0)
      throw new Error(`the output was closed early, so ${unwritten.join(" and ")} ${verb} not written`);
    return SCREENED;
  } finally {
    progress.clear();
  }
}
