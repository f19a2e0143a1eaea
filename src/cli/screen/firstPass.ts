// The first pass over a file. Any question or damage shows here, before a loan is written.
import type { BookAssumptions } from "../../analysis/book/assumed";
import type { Table } from "../../files/source";
import type { Answer } from "../../tables/answers";
import { TAPE } from "../../tables/fields/fields";
import { Survey } from "../../tables/stages/find/survey";
import { readTape } from "../../tables/tape/readTape";
import type { RowReader, TapeReading } from "../../tables/tape/types";
import type { Flags } from "../flags";
import { tierAnswers } from "./assumed";
import { openQuestionLines, type Progress, readingLines, sheetQuestionLines } from "./messages";
import { openSheet } from "./sheet";

/** A command line, as plain data. */
export interface Order {
  readonly file: string;
  readonly flags: Flags;
  readonly answers: readonly Answer[];
}

export interface OpenTape {
  readonly table: Table;
  /** The file's name and how it is read. */
  readonly source: string;
  readonly reading: TapeReading;
  readonly reader: RowReader;
}

/** `said` tells how the file was read. With no `tape` it ends with the open questions. */
export async function firstPass(
  { file, flags, answers: given }: Order,
  assumed: BookAssumptions,
  progress?: Progress,
): Promise<{ said: string[]; tape?: OpenTape }> {
  const { chosen: table, ...sheets } = await openSheet(file, flags.sheet, given, assumed.assumptions);
  if (!table) return { said: sheetQuestionLines(file, sheets.tapes) };

  const answers = [...given, ...tierAnswers(flags, assumed)];
  const survey = new Survey(TAPE, answers);
  for await (const { rows, done } of table.batches()) {
    for (const row of rows) survey.add(row);
    progress?.show("Reading", done);
  }
  progress?.clear();
  const surveyed = survey.finish();
  if (surveyed.rows === 0) throw new Error(`${file} has no loans under its header`);

  const ofTable = readTape(surveyed, answers, assumed.assumptions);
  const reading = { ...ofTable, lines: [...sheets.lines, ...ofTable.lines] };
  const source = `${file} (${table.description})`;
  const said = readingLines(source, reading.lines, sheets.unread);
  const reader = reading.result?.();
  if (!reader) return { said: [...said, ...openQuestionLines(reading.questions)] };
  return { said, tape: { table, source, reading, reader } };
}
