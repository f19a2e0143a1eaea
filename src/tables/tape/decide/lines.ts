// What was read and why, a line for each figure.
import { type Field, FIELD_KEYS, fieldOf, titleOf } from "../fields";
import type { Witness } from "../loans/witness";
import type { Source } from "../plan";
import { type Side, SIDE_LABELS, sidesOf, unitText, wordsFor } from "../scales";
import type { Line } from "../types";
import { frequencyName } from "../wordCells";
import { choice, listed } from "./doubt";
import type { Draft } from "./draft";
import { type Fits, WITNESSES } from "./evidence";
import type { Given } from "./given";
import { currencyOf } from "./sense";

const CONFIRMS: Record<Witness, { readonly name: string; readonly fields: readonly Field[] }> = {
  payment: { name: "the payments", fields: ["amount", "apr", "term", "frequency", "balloon", "amortisation"] },
  ltv: { name: "the LTVs", fields: ["amount", "value"] },
};
const NOT_NEEDED = "not needed";
/** Units that go without saying. */
const USUAL = ["ones", "apr", "money", "at-origination", "blank-is-unknown"];

function whyOf(field: Field, { column }: Source, user: Given, fits: Fits): string {
  const confirming = WITNESSES.filter((witness) => fits[witness]?.agrees && CONFIRMS[witness].fields.includes(field));
  if (user.fields[field] || user.units.has(column)) return "as you chose";
  if (confirming.length > 0) return `confirmed by ${listed(confirming.map((witness) => CONFIRMS[witness].name))}`;
  return column.fit(field) > 0 ? "by its name" : "by its look";
}

function sourceLine(field: Field, source: Source, why: string): Line {
  const { column, unit, cell, isNegated } = source;
  const label = titleOf(field);
  if (cell !== undefined)
    return { label, field, text: `${column.header} for all loans${why === NOT_NEEDED ? `, ${why}` : ""}` };
  const sides = sidesOf(field).flatMap((side): [Side, string][] => (unit[side] ? [[side, unit[side]]] : []));
  const hasSigns = unit.scale && column.figures("share").every(({ stated, value }) => stated || value === 0);
  const said = sides.filter(([side, word]) => !USUAL.includes(word) && !(side === "scale" && hasSigns));
  const place = `column ${column.letter}${column.header === column.letter ? "" : `, ${column.shown}`}`;
  const parts = [
    place,
    ...said.map((each) => unitText(...each)),
    ...(isNegated ? ["without the minus signs"] : []),
    why,
  ];
  const units = sides.map(([side, chosen]) => ({
    label: SIDE_LABELS[side],
    chosen: unitText(side, chosen),
    choices: wordsFor(side).map((value) => choice(unitText(side, value), { flag: "unit", key: column.header, value })),
  }));
  return { label, field, text: parts.join(", "), header: column.header, units };
}

function fieldLine({ plan }: Draft, field: Field, user: Given, fits: Fits): Line | undefined {
  const source = plan.sources[field];
  const label = titleOf(field);
  if (source && (plan.inputs.includes(field) || field === "id"))
    return sourceLine(field, source, whyOf(field, source, user, fits));
  const fit = fits[field as Witness];
  if (source && fit)
    return sourceLine(field, source, fit.agrees ? "used only as a check" : "not used, and at odds with the rest");
  if (source && user.fields[field]) return sourceLine(field, source, NOT_NEEDED);
  const way = plan.ways.find(({ gives, text }) => text && (gives === field || gives === `${field}-share`));
  if (way && field !== "ltv") return { label, field, text: `from ${way.text}` };
  if (field === "frequency" && plan.isPerYearImplied && plan.perYear !== 12) {
    return { label, field, text: `${frequencyName(plan.perYear)}, by the columns' names` };
  }
  return user.fields[field] === null ? { label, field, text: "no column, as you chose" } : undefined;
}

function todayLine({ plan, picks }: Draft): Line[] {
  const { known } = plan;
  if (!plan.origination && plan.today)
    return [{ label: "At origination", text: "not shown: the tape has only current figures" }];
  if (plan.today && !known.has("balance"))
    return [{ label: titleOf("balance"), field: "balance", text: "by each loan's schedule" }];
  if (plan.today || !plan.origination || !(picks.balance ?? picks["current-value"])) return [];
  const lacking = known.has("age")
    ? "the loan amount"
    : picks["start-date"]
      ? "an as-of date"
      : "each loan's age or remaining term";
  return [{ label: "Today", text: `not shown: it needs ${lacking}` }];
}

function warnings({ plan, tape, given }: Draft): Line[] {
  const lines: Line[] = [];
  const { column } = plan.sources.amount ?? plan.sources.balance ?? {};
  const named = tape.columns.find(({ header }) =>
    /^(loan )?(currency|ccy|moneda|moeda|devise|w[äa]hrung)|AUTL28\b/i.test(header),
  );
  const currencies = [
    ...new Set(named ? named.cells.map(String) : column?.cells.flatMap((cell) => currencyOf(cell) ?? [])),
  ];
  if (currencies.length > 1)
    lines.push({ label: "Currencies", text: `${listed(currencies.slice(0, 6))} are added up as if they were one` });
  if (plan.sources["model-year"] && !plan.known.has("asset-age-then") && !plan.known.has("asset-age-now")) {
    lines.push({ label: titleOf("model-year"), text: `not used: it needs the ${fieldOf("start-date").label}` });
  }
  if (given.ignored.size > 0)
    lines.push({ label: "Left out", text: `${listed([...given.ignored].map(({ shown }) => shown))}, as you chose` });
  return lines;
}

export function linesOf(draft: Draft, user: Given, fits: Fits): Line[] {
  const lines = FIELD_KEYS.flatMap((field) => fieldLine(draft, field, user, fits) ?? []);
  return [...lines, ...todayLine(draft), ...warnings({ ...draft, given: user })];
}
