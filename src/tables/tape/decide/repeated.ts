// What to do where several rows have one id.
import { contentOf } from "../../../cells/cell";
import { choice, columnAnswer, generalQuestion } from "../../asking";
import type { Line, Question } from "../../reading";
import { ORDER_QUESTION, orderOf } from "../../stages/units/notation";
import type { Draft } from "./draft";

export interface Repeated {
  readonly question?: Question;
  readonly line?: Line;
  /** Marks the rows that another row stands for. */
  readonly rows?: Uint8Array;
}

const keep = (label: string, value: string) => choice(label, { flag: "repeats", value });
const KEEP_ALL = keep("They are different loans: keep every row", "all");
const rowsText = (count: number) => (count === 1 ? "1 row" : `${count.toLocaleString("en-US")} rows`);

export function repeatedRows({ tape, answered, free }: Draft): Repeated {
  const { repeats, keys, columns } = tape;
  const dated = keys["report-date"] === undefined ? undefined : columns[keys["report-date"]];
  if (keys.id === undefined && dated && !answered.repeats && new Set(dated.cells.map(contentOf)).size > 1) {
    const text = `${dated.shown} has several dates, so a loan may have several rows. Which column is the id?`;
    return { question: { ...generalQuestion("repeats", text, [KEEP_ALL]), field: "id" } };
  }
  if (repeats.count === 0) return {};
  const count = rowsText(repeats.count);
  if (answered.repeats === "all") return { line: { topic: "repeats", text: `${count} kept, as different loans` } };

  const order = answered.order ?? (dated && orderOf(tape, dated));
  if (order === "either") return { question: ORDER_QUESTION };
  const { rows, undecided } = repeats.leftOut(answered.repeats ?? "latest", order);
  if (undecided === 0 || answered.repeats) {
    const kept = dated ? `latest row by ${dated.shown}` : `${answered.repeats} row`;
    return { rows, line: { topic: "repeats", text: `each loan's ${kept} is kept, and ${count} left out` } };
  }
  const byDate = (dated ? [] : free)
    .filter((column) => column.fit("report-date") > 0)
    .map((column) => choice(`Keep each loan's latest row by ${column.shown}`, columnAnswer("report-date", column)));
  const example = repeats.example === undefined ? "" : `, such as "${repeats.example}"`;
  const text = `${rowsText(undecided)} ${undecided === 1 ? "has" : "have"} the id${dated ? " and the date" : ""} of another${example}. Which should be screened?`;
  const choices = [
    ...byDate,
    keep("Keep each loan's last row", "last"),
    keep("Keep each loan's first row", "first"),
    KEEP_ALL,
  ];
  return { question: generalQuestion("repeats", text, choices, byDate.length > 0) };
}
