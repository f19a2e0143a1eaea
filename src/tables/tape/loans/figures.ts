// All the figures of one row. A figure that cannot be had is NaN, and passes its cause on to those that rest on it.
import { tidy } from "../../../core/ranges";
import { type Declared, FIELD_KEYS, fieldOf, isField } from "../fields";
import type { Plan, Source } from "../plan";
import { cellReaderOf } from "./cells";
import type { Figure, Figures, Way } from "./ways";

export interface Worked {
  readonly figures: Figures;
  readonly causes: Partial<Record<Figure, readonly string[]>>;
  readonly notes: string[];
}

/** What a figure is where the tape does not have it. */
const ABSENT = {
  ...Object.fromEntries(FIELD_KEYS.map((field) => [field, NaN])),
  amortisation: 0,
  "balloon-share": 0,
  "balloon-money": 0,
  "asset-age-then": NaN,
  "asset-age-now": NaN,
} as Figures;

const BALLOON_SHARE: Pick<Declared, "label" | "kind" | "valid"> = {
  label: "balloon",
  kind: "share",
  valid: [(share) => share <= 1 + 1e-9, "at most the whole amount"],
};

function checkOf({ gives, text }: Way): ((value: number) => string | undefined) | undefined {
  const declared = gives === "balloon-share" ? BALLOON_SHARE : isField(gives) ? fieldOf(gives) : undefined;
  if (!declared?.valid) return undefined;
  const { label, kind, valid } = declared;
  return (value) => {
    if (valid[0](value)) return undefined;
    if (kind === "rate" && value < 0) return "the payments do not repay the loan at any rate";
    const shown = kind === "share" || kind === "rate" ? `${Number((value * 100).toPrecision(3))}%` : tidy(value);
    const given = text ? `${text} give ${/^[A-Z]/.test(label) ? "an" : "a"} ${label} of` : `the ${label} comes to`;
    return `${given} ${shown}; it must be ${valid[1]}`;
  };
}

export function causesOf({ causes }: Worked, figures: readonly Figure[]): string[] | undefined {
  let all: string[] | undefined;
  for (const figure of figures) {
    const own = causes[figure];
    if (own) all = [...new Set([...(all ?? []), ...own])];
  }
  return all;
}

const NO_CAUSES = {};

export function workerOf(plan: Plan): (row: readonly unknown[]) => Worked {
  const readers = plan.inputs.map((field) => ({ field, read: cellReaderOf(field, plan.sources[field] as Source) }));
  const steps = plan.ways.map((way) => ({ ...way, restsOn: [...way.from, ...(way.also ?? [])], check: checkOf(way) }));
  const absent = { ...ABSENT, frequency: plan.perYear };
  return (row) => {
    const figures = { ...absent };
    const worked = { figures, causes: NO_CAUSES as Worked["causes"], notes: [] };
    const fail = (figure: Figure, causes: readonly string[]) => {
      figures[figure] = NaN;
      worked.causes = { ...worked.causes, [figure]: causes };
    };
    for (const { field, read } of readers) {
      const value = read(row, figures.frequency || plan.perYear, worked.notes);
      if (typeof value === "number") figures[field] = value;
      else fail(field, [value]);
    }
    for (const { gives, restsOn, work, check } of steps) {
      let causes: readonly string[] | undefined = worked.causes === NO_CAUSES ? undefined : causesOf(worked, restsOn);
      if (!causes) {
        figures[gives] = work(figures);
        const cause = check?.(figures[gives]);
        if (cause) causes = worked.causes.frequency ?? [cause];
      }
      if (causes) fail(gives, causes);
    }
    return worked;
  };
}
