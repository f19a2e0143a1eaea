// What to do where several rows have one id.
import { contentOf } from "../../../cells/cell";
import type { Line } from "../types";
import { choice, columnAnswer, type Doubt, plainDoubt } from "./doubt";
import type { Draft } from "./draft";
import { ORDER_DOUBT, orderOf } from "./sources";

export interface Repeated {
  readonly doubt?: Doubt;
  readonly line?: Line;
  /** Marks the rows that another row stands for. */
  readonly rows?: Uint8Array;
}

const LABEL = "Repeated ids";
const keep = (label: string, value: string) => choice(label, { flag: "repeats", value });
const KEEP_ALL = keep("They are different loans: keep every row", "all");
const rowsText = (count: number) => (count === 1 ? "1 row" : `${count.toLocaleString("en-US")} rows`);

export function repeatedRows({ tape, given, free }: Draft): Repeated {
  const { repeats, keys, columns } = tape;
  const dated = keys["report-date"] === undefined ? undefined : columns[keys["report-date"]];
  if (keys.id === undefined && dated && !given.repeats && new Set(dated.cells.map(contentOf)).size > 1) {
    const text = `${dated.shown} has several dates, so a loan may have several rows. Which column is the id?`;
    return { doubt: { ...plainDoubt(LABEL, text, [KEEP_ALL]), field: "id" } };
  }
  if (repeats.count === 0) return {};
  const count = rowsText(repeats.count);
  if (given.repeats === "all") return { line: { label: LABEL, text: `${count} kept, as different loans` } };

  const order = given.order ?? (dated && orderOf(tape, dated));
  if (order === "either") return { doubt: ORDER_DOUBT };
  const { rows, undecided } = repeats.leftOut(given.repeats ?? "latest", order);
  if (undecided === 0 || given.repeats) {
    const kept = dated ? `latest row by ${dated.shown}` : `${given.repeats} row`;
    return { rows, line: { label: LABEL, text: `each loan's ${kept} is kept, and ${count} left out` } };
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
  return { doubt: plainDoubt(LABEL, text, choices, byDate.length > 0) };
}
