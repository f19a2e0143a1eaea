// One cell of a loan, brought to ones, fractions or months.
import { contentOf, ErrorCell, show } from "../../../cells/cell";
import { tidy } from "../../../core/ranges";
import { dateIn } from "../../dates";
import { figureIn, isNoData } from "../../figure";
import { type Field, fieldOf } from "../fields";
import type { Source } from "../plan";
import { boundsOf, PER_YEAR, SIZES } from "../scales";
import { applies, conditionIn, frequencyIn, isUnfilled } from "../wordCells";
import { dateNumber } from "./ways";

/** The figure, or why there is none. `notes` takes what the user should know of it. */
export type CellReader = (row: readonly unknown[], perYear: number, notes: string[]) => number | string;

/** Undefined for a cell that is not of the kind; text for the two things that it could mean. */
type Convert = (cell: unknown, perYear: number, note: (readAs: string) => void) => number | string | undefined;

const ABS_EE_PAYMENT_TYPES: Readonly<Record<number, number>> = { 1: 26, 2: 12, 3: 4 };
const inPercent = (fraction: number) => `${tidy(fraction * 100)}%`;

function shares(field: Field, { unit, scaleHolds }: Source): Convert {
  const [fractionBelow, doubtBelow, doubtFrom, percentFrom] = boundsOf(field, unit);
  const mayPass100 = field === "ltv" || field === "current-ltv" || unit.part !== undefined;
  return (cell, _, note) => {
    const figure = figureIn(cell, "share");
    if (!figure) return undefined;
    const { value } = figure;
    // A rate of 2.9 that is formatted as 290% was not meant so.
    if (figure.stated && (value < 1 || mayPass100 || typeof contentOf(cell) === "string")) return value;
    if (unit.scale === "basis-points") return tidy(value / 1e4);
    const isPercent = unit.scale === "percent";
    const isOdd = scaleHolds !== "always" && (isPercent ? value > 0 && value < fractionBelow : value >= percentFrom);
    const isDoubtful = !isOdd && !scaleHolds && (isPercent ? value > 0 && value < doubtBelow : value >= doubtFrom);
    if (isDoubtful) return `${tidy(value)}% or ${inPercent(value)}`;
    const share = isPercent === isOdd ? value : tidy(value / 100);
    if (isOdd) note(inPercent(share));
    return share;
  };
}

function money({ unit, mark, isNegated }: Source): Convert {
  const size = SIZES[unit.size ?? "ones"] * (isNegated ? -1 : 1);
  return (cell) => {
    const value = figureIn(cell, "money", mark)?.value;
    return size === 1 || !value ? value : tidy(value * size);
  };
}

/** No loan runs for this many years. */
const SURELY_MONTHS = 31;

function times(field: Field, { unit, column }: Source): Convert {
  const mayMix = field === "term" && column.typical("time") < SURELY_MONTHS;
  return (cell, perYear, note) => {
    const figure = figureIn(cell, "time");
    if (!figure) return undefined;
    const { value, stated } = figure;
    const time = (stated === "percent" ? undefined : stated) ?? unit.time ?? "months";
    if (time === "months") return value;
    if (time === "years" && !stated && mayMix && value >= SURELY_MONTHS) {
      note(`${value} months`);
      return value;
    }
    const months = tidy((value * 12) / (time === "payments" ? perYear : PER_YEAR[time]));
    if (field !== "term") return months;
    // Days and rounded years only come near a whole number of payments.
    const whole = (Math.round((months * perYear) / 12) * 12) / perYear;
    return time === "days" || (time === "years" && Math.abs(whole - months) < 0.1) ? whole : months;
  };
}

function frequencies({ unit }: Source): Convert {
  return (cell) => {
    const count = figureIn(cell, "time")?.value;
    if (count === undefined) return frequencyIn(cell);
    return unit.count === "abs-ee" ? ABS_EE_PAYMENT_TYPES[count] : unit.count === "months-apart" ? 12 / count : count;
  };
}

function converterOf(field: Field, source: Source): Convert {
  const { kind } = fieldOf(field);
  if (kind === "money" || source.unit.part === "money") return money(source);
  if (kind === "time" || kind === "year") return times(field, source);
  if (kind === "frequency") return frequencies(source);
  // Where it is not said, the model year decides.
  if (kind === "condition") return (cell) => conditionIn(cell, Boolean(source.column.name.units)) ?? -1;
  if (kind !== "date") return shares(field, source);
  return (cell) => {
    const date = dateIn(cell, source.order);
    return date && dateNumber(date);
  };
}

/** A tape has few different words and dates, and they are slow to read. */
function remembering(convert: Convert): Convert {
  const seen = new Map<unknown, ReturnType<Convert>>();
  return (cell, perYear, note) => {
    const content = contentOf(cell);
    if (seen.has(content)) return seen.get(content);
    const value = convert(cell, perYear, note);
    if (seen.size < 20_000) seen.set(content, value);
    return value;
  };
}

export function cellReaderOf(field: Field, source: Source): CellReader {
  const { label, kind, valid, mayBeBlank } = fieldOf(field);
  const isWordy = kind === "date" || kind === "frequency" || kind === "condition";
  const convert = isWordy ? remembering(converterOf(field, source)) : converterOf(field, source);
  const noun = kind === "date" ? "a date" : kind === "frequency" ? "a frequency that we know" : "a number";
  const isInMonths = field === "term" && source.unit.time === "months";
  return (row, perYear, notes) => {
    const cell = source.cell ?? row[source.column.index];
    const value = convert(cell, perYear, (readAs) =>
      notes.push(`${label} ${show(contentOf(cell))} was read as ${readAs}`),
    );
    const isPartMonth =
      isInMonths && perYear <= 12 && typeof value === "number" && Math.abs(value - Math.round(value)) > 1e-9;
    if (typeof value === "number" && !isPartMonth && (valid?.[0](value) ?? true)) return value;

    const content = contentOf(cell);
    const isUnknown = source.unit.blanks === "blank-is-unknown" && isUnfilled(cell);
    if (mayBeBlank && value === undefined && !isUnknown && !(content instanceof ErrorCell) && !applies(cell)) {
      if (field === "balloon" && !source.unit.blanks && isUnfilled(cell)) {
        notes.push(`balloon is ${show(content)}, and was read as none`);
      }
      return 0;
    }
    const start = `${label} is ${show(content)}`;
    if (typeof value === "string") return `${start}, which could mean ${value}`;
    if (value !== undefined) return `${start}; it must be ${valid?.[1]}`;
    return isNoData(cell) || content instanceof ErrorCell ? start : `${start}, which is not ${noun}`;
  };
}
