// Where each figure of a loan comes from: a column, one value for all loans, or other figures.
import type { DateOrder } from "../dates";
import type { DecimalMark } from "../figure";
import type { Column } from "./column";
import type { Field } from "./fields";
import { type Figure, type Way, WAYS } from "./loans/ways";
import type { Unit } from "./scales";

export interface Source {
  readonly column: Column;
  /** The column is made up, of this one cell for all loans. */
  readonly cell?: string;
  readonly unit: Unit;
  /** The user's word on the scale settles doubtful figures. Against the look of the column, it settles them all. */
  readonly scaleHolds?: "in doubt" | "always";
  readonly mark?: DecimalMark;
  readonly order?: DateOrder;
  /** Its figures are negative throughout. */
  readonly isNegated?: boolean;
}

export type Sources = Partial<Record<Field, Source>>;

export interface Plan {
  readonly sources: Sources;
  /** For loans with no frequency of their own, and whether the tape implies it. */
  readonly perYear: number;
  readonly isPerYearImplied: boolean;
  readonly known: ReadonlySet<Figure>;
  /** The views that the tape allows. */
  readonly origination: boolean;
  readonly today: boolean;
  /** The sources that the views rest on, and the ways from those to the other figures. */
  readonly inputs: readonly Field[];
  readonly ways: readonly Way[];
}

const ALWAYS: Figure[] = [
  "frequency",
  "apr",
  "amount",
  "balance",
  "interest-only",
  "depreciation",
  "default-rate",
  "sale-discount",
];
const AT_ORIGINATION: Figure[] = ["value", "ltv", "term", "balloon-share", "deferral", "asset-age-then"];
const TODAY: Figure[] = ["age", "remaining", "current-value", "value", "current-apr", "balloon-money", "asset-age-now"];

export function planOf(sources: Sources, impliedPerYear: number | undefined, assumedPerYear: number): Plan {
  const known = new Set(Object.keys(sources) as Figure[]);
  const has = (...figures: Figure[]) => figures.every((figure) => known.has(figure));
  const possible = WAYS.filter((way) => {
    if (!(way.when?.(sources, known) ?? !known.has(way.gives))) return false;
    // A figure that needs converting, and cannot be, is not known.
    if (has(...way.from)) return known.add(way.gives);
    if (way.from.includes(way.gives)) known.delete(way.gives);
    return false;
  });
  const origination = has("ltv", "apr", "term");
  const today =
    has("remaining", "apr") &&
    (has("balance") || (origination && has("amount", "age"))) &&
    (has("current-value") || has("value", "age"));

  const wanted = new Set([...ALWAYS, ...(origination || !today ? AT_ORIGINATION : []), ...(today ? TODAY : [])]);
  const ways = possible.reverse().filter((way) => {
    if (!wanted.delete(way.gives)) return false;
    for (const figure of [...way.from, ...(way.also ?? [])]) wanted.add(figure);
    return true;
  });
  const inputs = (Object.keys(sources) as Field[]).filter((field) => wanted.has(field));
  return {
    sources,
    perYear: impliedPerYear ?? assumedPerYear,
    isPerYearImplied: impliedPerYear !== undefined,
    known,
    origination,
    today,
    // Counts of payments need the frequency first.
    inputs: inputs.sort((a, b) => Number(b === "frequency") - Number(a === "frequency")),
    ways: ways.reverse(),
  };
}
