// Where each figure of a loan comes from: a column, one value for all loans, or other figures.
import type { Field } from "../fields/fields";
import type { Sources } from "../stages/readCell";
import { DERIVATIONS } from "./loans/derivations";
import { type Derivation, type Figure, FIGURES } from "./loans/figure";

export interface Plan {
  readonly sources: Sources;
  /** For loans with no frequency of their own, and whether the tape implies it. */
  readonly perYear: number;
  readonly isPerYearImplied: boolean;
  readonly known: ReadonlySet<Figure>;
  /** The views that the tape allows. */
  readonly origination: boolean;
  readonly today: boolean;
  /** The sources that the views rest on, and how the other figures follow from them. */
  readonly inputs: readonly Field[];
  readonly derivations: readonly Derivation[];
}

export function planOf(sources: Sources, impliedPerYear: number | undefined, assumedPerYear: number): Plan {
  const known = new Set(Object.keys(sources) as Figure[]);
  const has = (...figures: Figure[]) => figures.every((figure) => known.has(figure));
  const possible = DERIVATIONS.filter((derivation) => {
    if (!(derivation.when?.(sources, known) ?? !known.has(derivation.gives))) return false;
    // A figure that needs converting, and cannot be, is not known.
    if (has(...derivation.from)) return known.add(derivation.gives);
    if (derivation.from.includes(derivation.gives)) known.delete(derivation.gives);
    return false;
  });
  const origination = has("ltv", "apr", "term");
  const today =
    has("remaining", "apr") &&
    (has("balance") || (origination && has("amount", "age"))) &&
    (has("current-value") || has("value", "age"));

  // Working back from the figures that the views want, to the derivations and the columns that those rest on.
  const isServed = { origination: origination || !today, today, "other figures": false };
  const wanted = new Set(
    FIGURES.filter(({ readOnlyFor }) => !readOnlyFor || isServed[readOnlyFor]).map(({ figure }) => figure),
  );
  const needed = possible.reverse().filter((derivation) => {
    if (!wanted.delete(derivation.gives)) return false;
    for (const figure of [...derivation.from, ...(derivation.also ?? [])]) wanted.add(figure);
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
    derivations: needed.reverse(),
  };
}
