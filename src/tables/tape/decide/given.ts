// The user's answers, set against the tape. One that makes no sense here becomes a question that says why.
import { dateIn, type DateOrder } from "../../dates";
import type { DecimalMark } from "../../figure";
import { withAnswers } from "../answers";
import { type Column, columnNamed } from "../column";
import { type Field, FIELD_KEYS, fieldOf, isField } from "../fields";
import { type Side, SIDES, wordsFor } from "../scales";
import type { Answer } from "../types";
import { type Doubt, doubtOf, listed, NONE, plainDoubt } from "./doubt";

export interface Given {
  /** A column, the text of one value for all loans, or null for neither. */
  readonly fields: Partial<Record<Field, Column | string | null>>;
  readonly units: Map<Column, string[]>;
  readonly ignored: Set<Column>;
  readonly refusals: Doubt[];
  repeats?: "first" | "last" | "all";
  mark?: DecimalMark;
  order?: DateOrder;
  group?: Column;
}

export const UNIT_WORDS = [...new Set((Object.keys(SIDES) as Side[]).flatMap(wordsFor))];

const oneOf = <Word extends string>(value: string, words: readonly Word[]) =>
  words.find((word) => word === value.toLowerCase());
const mustBe = (value: string, words: readonly string[]) => `"${value}" must be ${listed(words, "or")}.`;

/** Returns what is wrong with the answer, if anything. */
function take(given: Given, columns: readonly Column[], { flag, key = "", value }: Answer): string | undefined {
  const header = flag === "unit" ? key : value;
  const column = columnNamed(columns, header);
  const noColumn = `No column is headed "${header}".`;
  if (flag === "column" || flag === "all") {
    const field = key.toLowerCase();
    if (!isField(field)) return mustBe(key, FIELD_KEYS);
    if (flag === "all" && value === "") return "The value for all loans is blank.";
    if (flag === "all" && field === "id") return "Loans cannot all have one id.";
    if (flag === "column" && !column && value.toLowerCase() !== NONE) return noColumn;
    const twin = FIELD_KEYS.find((other) => given.fields[other] === column && other !== "price" && field !== "price");
    if (flag === "column" && column && twin)
      return `${column.shown} cannot be both the ${fieldOf(twin).label} and the ${fieldOf(field).label}.`;
    given.fields[field] = flag === "all" ? value : (column ?? null);
  } else if (flag === "as-of") {
    if (!dateIn(value)) return `"${value}" is not a date that can be read one way only. Write it as 2025-01-31.`;
    given.fields["report-date"] = value;
  } else if (flag === "repeats") {
    if (!(given.repeats = oneOf(value, ["first", "last", "all"]))) return mustBe(value, ["first", "last", "all"]);
  } else if (flag === "dates") {
    if (!(given.order = oneOf(value, ["dmy", "mdy"]))) return mustBe(value, ["dmy", "mdy"]);
  } else if (flag === "decimal") {
    if (!oneOf(value, ["point", "comma"])) return mustBe(value, ["point", "comma"]);
    given.mark = oneOf(value, ["point"]) ? "." : ",";
  } else if (!column) return noColumn;
  else if (flag === "by") given.group = column;
  else if (flag === "ignore") given.ignored.add(column);
  else {
    const words = value.toLowerCase().split(/[\s,]+/);
    if (!words.every((word) => UNIT_WORDS.includes(word))) return mustBe(value, UNIT_WORDS);
    given.units.set(column, [...(given.units.get(column) ?? []), ...words]);
  }
  return undefined;
}

export function givenOf(columns: readonly Column[], answers: readonly Answer[]): Given {
  const given: Given = { fields: {}, units: new Map(), ignored: new Set(), refusals: [] };
  for (const answer of withAnswers([], answers)) {
    const problem = take(given, columns, answer);
    if (!problem) continue;
    const { flag, key } = answer;
    const isOfField = (flag === "column" || flag === "all") && isField(key);
    given.refusals.push(isOfField ? doubtOf(key, problem, []) : plainDoubt(`The answer "${flag}"`, problem));
  }
  return given;
}
