// From a field's column to its source: the unit, the decimal mark, the order of its dates and its sign.
import { dateOrderOf } from "../../dates";
import { type DecimalMark, decimalMarkOf, figureIn, loneSeparatorIn, median } from "../../figure";
import { wordsOf } from "../../words";
import { Column } from "../column";
import { type Field, FIELD_KEYS, fieldOf } from "../fields";
import { cellReaderOf } from "../loans/cells";
import { namesOf, says } from "../names/name";
import type { Source, Sources } from "../plan";
import { asksOfBlanks, unitOf } from "../scales";
import type { Tape } from "../survey";
import type { Choice } from "../types";
import { applies, isUnfilled } from "../wordCells";
import { detectUnit, type Surroundings } from "./detect";
import { choice, type Doubt, doubtOf, inUnit, leaveOut, plainDoubt, sentenceStart } from "./doubt";
import { type Given, UNIT_WORDS } from "./given";
import type { Picked } from "./pick";

/** Each doubt with the field that it concerns. */
export type SourceDoubts = [Field, Doubt][];

const tableMarkOf = ({ columns }: Tape, asker: Column) =>
  asker.remember("table's mark", () =>
    decimalMarkOf(columns.flatMap((column) => (column.holds("date") ? [] : column.cells.slice(0, 200)))),
  );

/** The mark by which "21.400" is a decimal; undefined where it is thousands; "ask" where it could be either. */
function markOf(tape: Tape, column: Column, isScaled: boolean): DecimalMark | "ask" | undefined {
  const lone = column.cells.filter(loneSeparatorIn);
  const separator = loneSeparatorIn(lone[0]);
  if (!separator) return undefined;
  const sizesOf = (cells: readonly unknown[]) =>
    cells.flatMap((cell) => Math.abs(figureIn(cell, "money")?.value ?? 0) || []);
  const plainCells = column.cells.filter((cell) => !loneSeparatorIn(cell));
  const plain = sizesOf(plainCells);
  if (plain.length > 0) {
    // Of the two readings, a thousand times apart, the one nearer to the column's other figures.
    const isSmall = median(sizesOf(lone)) / median(plain) > Math.sqrt(1000);
    const ownMark = decimalMarkOf(plainCells);
    return isSmall && (ownMark ? ownMark === separator : isScaled || tableMarkOf(tape, column) === separator)
      ? separator
      : undefined;
  }
  const tableMark = tableMarkOf(tape, column);
  if (tableMark === separator) return isScaled ? separator : "ask";
  return isScaled && !tableMark ? "ask" : undefined;
}

function markDoubt(column: Column): Doubt {
  const example = column.cells.find(loneSeparatorIn);
  const text = `${sentenceStart(column)} has figures such as ${String(example).trim()}. Which mark stands before the decimals?`;
  const marks = ["point", "comma"].map((value) => choice(`The ${value}`, { flag: "decimal", value }));
  return plainDoubt("Decimal mark", text, marks);
}

export const ORDER_DOUBT = plainDoubt(
  "Dates",
  "The dates do not show whether the day or the month comes first. Which does?",
  [
    choice("The day, as in 31/01/2025", { flag: "dates", value: "dmy" }),
    choice("The month, as in 01/31/2025", { flag: "dates", value: "mdy" }),
  ],
);

/** A date column that does not show its order follows the tape's others. */
export function orderOf({ columns }: Tape, column: Column) {
  return column.remember("order", () => {
    const own = dateOrderOf(column.cells);
    return own === "either" ? dateOrderOf(columns.flatMap((each) => (each.holds("date") ? each.cells : []))) : own;
  });
}

/** "1.8% monthly" is a cell and its unit. */
function madeUpColumn(field: Field, text: string): [column: Column, cell: string, words: string[]] {
  const parts = text.trim().split(/\s+/);
  const words: string[] = [];
  while (parts.length > 1 && UNIT_WORDS.includes(parts[parts.length - 1].toLowerCase())) {
    words.unshift(String(parts.pop()).toLowerCase());
  }
  const cell = parts.join(" ");
  const { kind } = fieldOf(field);
  const usual = kind === "rate" ? ["apr"] : kind === "time" ? ["months", "at-origination"] : ["ones"];
  return [new Column(-1, "", text, namesOf([""])[0], [cell]), cell, [...usual, ...words]];
}

/** A count of payments is no time until their frequency is known. */
function countedPayments(column: Column): Choice[] {
  return ["monthly", "biweekly", "weekly", "quarterly"].map((value) =>
    choice(`${sentenceStart(column)} counts ${value} payments`, ...inUnit(column, "time", "payments").answers, {
      flag: "all",
      key: "frequency",
      value,
    }),
  );
}

function sourceOf(
  tape: Tape,
  given: Given,
  field: Field,
  pick: Column | string,
  around: Surroundings,
  doubts: SourceDoubts,
): Source {
  const [column, cell, words] =
    typeof pick === "string" ? madeUpColumn(field, pick) : [pick, undefined, given.units.get(pick) ?? []];
  const answered = unitOf(field, words);
  const { unit, unsure, shownScale } = detectUnit(
    column,
    field,
    { ...unitOf(field, [column.name.units ?? ""]), ...answered },
    around,
  );
  const stray = words.find((word) => cell === undefined && Object.keys(unitOf(field, [word])).length === 0);
  if (stray) {
    const text = `${sentenceStart(column)} is read as the ${fieldOf(field).label}, which cannot be "${stray}".`;
    given.refusals.push(doubtOf(field, text, []));
  }
  const scaleHolds = answered.scale && (shownScale && shownScale !== answered.scale ? "always" : "in doubt");
  const source: { -readonly [Key in keyof Source]: Source[Key] } = { column, cell, unit, scaleHolds };

  if (cell !== undefined) {
    const read = cellReaderOf(field, source)([], 12, []);
    const advice = unsure?.side === "scale" ? "Write it with a % sign." : `Add one of: ${unsure?.words.join(", ")}.`;
    const problem =
      typeof read === "string" ? `For all loans, ${read}.` : unsure && `"${column.header}" ${unsure.why}. ${advice}`;
    if (problem) given.refusals.push(doubtOf(field, problem, []));
    return source;
  }
  // A blank that the sample did not show has not been asked about.
  if (asksOfBlanks(field) && !tape.sample.some((row) => isUnfilled(row[column.index]))) {
    source.unit = { blanks: "blank-is-unknown", ...unit };
  }
  if (unsure) {
    const choices = unsure.words.flatMap((word) =>
      word === "payments" && !around.frequency ? countedPayments(column) : inUnit(column, unsure.side, word),
    );
    const text = `${sentenceStart(column)} ${unsure.why}. Which is it?`;
    const rows = tape.sample.filter((row) => applies(row[column.index]));
    const isOptional = field === "depreciation" || field === "asset-age";
    doubts.push([
      field,
      doubtOf(field, text, isOptional ? [...choices, leaveOut(column)] : choices, { evidence: "agrees", rows }),
    ]);
  }
  if (unit.size) {
    const mark = given.mark ?? column.remember(`mark ${unit.size}`, () => markOf(tape, column, unit.size !== "ones"));
    if (mark === "ask") doubts.push([field, markDoubt(column)]);
    else source.mark = mark;
    source.isNegated = column.remember("negated", () => {
      const values = column.figures("money").map(({ value }) => value);
      return values.filter((value) => value < 0).length > 4 * values.filter((value) => value > 0).length;
    });
  }
  if (fieldOf(field).kind === "date") {
    const order = given.order ?? orderOf(tape, column);
    if (order === "either") doubts.push([field, ORDER_DOUBT]);
    source.order = order === "either" ? "dmy" : order;
  }
  return source;
}

const PERIODS = { week: 52, fortnight: 26, month: 12, quarter: 4, year: 1 } as const;

/** How often the loans are paid, where a name such as "Weekly payment" or "Term (weeks)" says so. */
function impliedBy({ picks }: Picked): number | undefined {
  const periodIn = (pick: Column | string | undefined) =>
    (Object.keys(PERIODS) as (keyof typeof PERIODS)[]).find(
      (period) => typeof pick === "object" && says(pick.name, period),
    );
  const [ofPayment, ofTerm] = [periodIn(picks.payment), periodIn(picks.term)];
  const period = ofPayment ?? (ofTerm === "month" || ofTerm === "year" ? undefined : ofTerm);
  return period && PERIODS[period];
}

export function sourcesOf(tape: Tape, given: Given, picked: Picked) {
  const sources: Sources = {};
  const doubts: SourceDoubts = [];
  const perYear = impliedBy(picked);
  let around: Surroundings = {
    frequency: perYear === undefined ? undefined : perYear === 12 ? "monthly" : "other",
    hasToday: picked.isSeasoned,
    isTitledThousands: /\b(thousands|000s?|en miles|milhares|milliers|tausend|teur|keur)\b/.test(
      wordsOf(tape.title.replace(/\d[.,]?000/g, "")),
    ),
  };
  for (const field of FIELD_KEYS) {
    const pick = picked.picks[field];
    if (pick === undefined) continue;
    const source = (sources[field] = sourceOf(tape, given, field, pick, around, doubts));
    if (field === "term")
      around = { ...around, termUnit: source.unit.time, longestTerm: Math.max(0, ...source.column.sizes("time")) };
    if (field !== "frequency") continue;
    const isMonthly = source.column.remember(`monthly ${source.unit.count}`, () => {
      const read = cellReaderOf(field, source);
      return tape.sample.every((row) => (Number(read(row, 12, [])) || 12) === 12);
    });
    around = { ...around, frequency: isMonthly ? "monthly" : "other" };
  }
  return { sources, doubts, perYear };
}
