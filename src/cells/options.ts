import { makeCurve } from "../core/curve";
import { CHECKS, makeModel, type Model } from "../core/model";
import { RANGES } from "../core/ranges";
import { MONTHS_PER_YEAR } from "../core/rates";
import { type Argument, badInput, contentOf, ErrorCell, Failure, isUnset, show } from "./cell";
import { readCurve } from "./curveTable";
import { numberIn, readChoice, readNumber } from "./read";
import type { Result } from "./results";

export const OPTION_NAMES = [
  "periods per year",
  "cap",
  "check",
  "if none",
  "method",
  "haircut",
  "balloon",
  "deferral",
  "covered from",
  "allowed shortfall",
] as const;
export type OptionName = (typeof OPTION_NAMES)[number];

export interface Options {
  readonly model: Model;
  readonly periodsPerYear: number;
  readonly cap: number;
  readonly usesAppendix: boolean;
  /** Undefined leaves each function's own #N/A. */
  readonly ifNone: Result | undefined;
}

function orThrow<T>(value: T | Failure): T {
  if (value instanceof Failure) throw value;
  return value;
}

function readBlock(options: Argument): Map<OptionName, unknown> {
  const given = new Map<OptionName, unknown>();
  for (const row of options ?? []) {
    const label = contentOf(row[0]);
    if (label instanceof ErrorCell) throw label.passedOn("a name in options");
    if (row.length !== 2 && !row.every((cell) => isUnset(contentOf(cell)))) {
      throw badInput(`options is ${row.length} wide, starting with ${show(label)}; give two columns: names and values`);
    }
    if (isUnset(label)) continue;
    const name = OPTION_NAMES.find((known) => known === String(label).toLowerCase().replace(/\s/g, " "));
    if (!name) throw badInput(`${show(label)} is not an option; use ${OPTION_NAMES.join(", ")}`);
    if (given.has(name)) throw badInput(`the option ${show(label)} is given twice; keep one`);
    given.set(name, row[1]);
  }
  return given;
}

function readIfNone(cell: unknown): Result | undefined {
  const content = contentOf(cell);
  if (content instanceof ErrorCell) return content.passedOn("if none");
  // Text ranks above every number, so neither a blank nor "-1" may come back as text.
  const number = numberIn(content, RANGES.rate);
  return Number.isNaN(number) ? (content ?? undefined) : number;
}

/** Reads the options that concern a function, once for the call. Throws a Failure. */
export function readOptions(options: Argument, curve: Argument, concerns: readonly OptionName[]): Options {
  const given = readBlock(options);
  const cell = (name: OptionName) => (concerns.includes(name) ? given.get(name) : null);
  const number = (key: keyof typeof RANGES, fallback = 0) =>
    orThrow(readNumber(cell(RANGES[key].name as OptionName), RANGES[key], fallback));
  const isSecond = (name: OptionName, choices: readonly string[]) =>
    orThrow(readChoice(cell(name), name, choices)) === 1;

  const points = orThrow(readCurve(curve));
  return {
    model: makeModel({
      curve: points.length > 0 ? makeCurve(points) : undefined,
      haircut: number("haircut"),
      balloon: number("balloon"),
      deferral: number("deferral"),
      coveredFrom: number("coveredFrom"),
      allowedShortfall: number("allowedShortfall"),
      paymentsOnly: isSecond("check", CHECKS),
    }),
    periodsPerYear: number("periodsPerYear", MONTHS_PER_YEAR),
    cap: number("cap", 1),
    usesAppendix: isSecond("method", ["fast", "paper"]),
    ifNone: readIfNone(cell("if none")),
  };
}
