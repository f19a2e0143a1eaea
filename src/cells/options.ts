import { makeModel, type Model } from "../core/model";
import {
  confidenceProblem,
  forOptions,
  type FunctionName,
  hasConfidence,
  IF_NONE,
  type Option,
  OPTION_KEYS,
  type OptionKey,
  optionNamed,
  optionOf,
  OPTIONS,
  type OptionValues,
  rangeOf,
  SHAPE_KEYS,
} from "../core/options";
import { RANGES } from "../core/ranges";
import { isSeasonal, patternProblem } from "../core/schedule";
import { type Argument, badInput, contentOf, ErrorCell, isUnset, orThrow, show } from "./cell";
import { readCurve } from "./curveTable";
import { numberIn, readChoice, readNumber } from "./read";
import type { Result } from "./results";

export interface Options {
  readonly model: Model;
  /** Undefined leaves each function's own #N/A. */
  readonly ifNone: Result | undefined;
}

type GivenOptions = Map<OptionKey | typeof IF_NONE, unknown>;
const NAMES = [...OPTION_KEYS.map((key) => OPTIONS[key].name), IF_NONE].join(", ");

function readBlock(options: Argument): GivenOptions {
  const given: GivenOptions = new Map();
  for (const row of options ?? []) {
    const label = contentOf(row[0]);
    if (label instanceof ErrorCell) throw label.passedOn("a name in options");
    if (row.length !== 2 && !row.every((cell) => isUnset(contentOf(cell)))) {
      throw badInput(`options is ${row.length} wide, starting with ${show(label)}; give two columns: names and values`);
    }
    if (isUnset(label)) continue;
    const name = /^if\snone$/i.test(String(label)) ? IF_NONE : optionNamed(String(label));
    if (!name) throw badInput(`${show(label)} is not an option; use ${NAMES}`);
    if (given.has(name)) throw badInput(`the option ${show(label)} is given twice; keep one`);
    given.set(name, row[1]);
  }
  return given;
}

function readOption(cell: unknown, option: Option): number | string {
  if (option.unit !== "word") return orThrow(readNumber(cell, rangeOf(option), option.default));
  const words = Object.keys(option.words);
  return words[orThrow(readChoice(cell, option.name, words))];
}

function readIfNone(cell: unknown): Result | undefined {
  const content = contentOf(cell);
  if (content instanceof ErrorCell) return content.passedOn("if none");
  // Text ranks above every number, so neither a blank nor "-1" may come back as text.
  const number = numberIn(content, RANGES.rate);
  return Number.isNaN(number) ? (content ?? undefined) : number;
}

/** Reads the options that concern a function, once for the call. Throws a Failure. */
export function readOptions(options: Argument, curve: Argument, caller: FunctionName): Options {
  const given = readBlock(options);
  const points = orThrow(readCurve(curve));
  const concerns = (key: OptionKey) => optionOf(key).concerns.includes(caller);
  const read = (key: OptionKey, applies = concerns(key)) => readOption(applies ? given.get(key) : null, optionOf(key));
  const isAtConfidence = hasConfidence({ confidence: read("confidence") as number });
  const countsYears = isSeasonal(forOptions(SHAPE_KEYS, (_, key) => read(key) as number));
  const values = forOptions(OPTION_KEYS, (option, key) => {
    const isDrawnIn = (isAtConfidence && option.shapesConfidence) || (countsYears && key === "periodsPerYear");
    return read(key, isDrawnIn || concerns(key));
  }) as OptionValues;
  const problem = confidenceProblem(values) ?? patternProblem(values)?.text;
  if (problem) throw badInput(problem);
  return { model: makeModel(values, points), ifNone: readIfNone(given.get(IF_NONE)) };
}
