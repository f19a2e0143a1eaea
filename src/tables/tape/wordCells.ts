// Cells that hold a word: how often a loan is paid, whether its asset was new, and whether something applies.
import { contentOf, ErrorCell } from "../../cells/cell";
import { isNoData } from "../figure";
import { anyOf, wordsOf } from "../words";

/** Payments a year. "Bimonthly" and "biannual" can each mean two things, and are left out. */
export const FREQUENCIES: readonly (readonly [perYear: number, words: string])[] = [
  [12, "monthly, m, month, mth, mthly, mo, mnth, per month, mensual, mensal, mensuel, mensuelle, monatlich, mtl"],
  [52, "weekly, w, week, wk, wkly, per week, semanal, hebdomadaire, hebdo, wochentlich"],
  [26, "biweekly, bw, f, fortnightly, fortnight, every 2 weeks, every two weeks, 2 weekly, catorcenal, 14 tagig"],
  [24, "semimonthly, sm, twice monthly, twice a month, quincenal, quinzenal, bimensuel, halbmonatlich"],
  [13, "four weekly, 4 weekly, every 4 weeks"],
  [6, "every two months, every 2 months, bimestral, bimestriel, zweimonatlich"],
  [4, "quarterly, q, quarter, qtr, qtrly, qutr, trimestral, trimestriel, trimestrielle, vierteljahrlich, quartal"],
  [2, "semiannual, semiannually, sa, semi, half yearly, semestral, semestriel, semestrielle, halbjahrlich"],
  [1, "annual, annually, yearly, a, y, year, anual, annuel, annuelle, jahrlich"],
];
const PER_YEAR = new Map(
  FREQUENCIES.flatMap(([perYear, words]) => words.split(",").map((word) => [word.replace(/ /g, ""), perYear] as const)),
);

/** Whatever the cell holds, as text. */
export function asText(cell: unknown): string {
  const content = contentOf(cell);
  return content instanceof ErrorCell ? content.text : String(content ?? "");
}

const wordsIn = (cell: unknown) => wordsOf(asText(cell));

export const frequencyIn = (cell: unknown): number | undefined => PER_YEAR.get(wordsIn(cell).replace(/ /g, ""));

export const frequencyName = (perYear: number): string =>
  FREQUENCIES.find(([each]) => each === perYear)?.[1].split(",")[0] ?? `${perYear} a year`;

const isNew = anyOf("new, n, newx, nuevo, novo, 0km, 0 km, neuf, vn, neu, neuwagen");
const isUsed = anyOf(
  "used, u, demo, cpo, pre owned, usado, seminuevo, seminovo, occasion, vo, gebraucht, gebrauchtwagen",
);

/** 1 for new and 0 for used. ABS-EE has the codes 1 and 2. */
export function conditionIn(cell: unknown, isAbsEe: boolean): number | undefined {
  const words = wordsIn(cell);
  if (isAbsEe && /^[12]$/.test(words)) return 2 - Number(words);
  return isUsed(words) ? 0 : isNew(words) ? 1 : undefined;
}

/** Empty, or ESMA's ND1 to ND4, which mean not reported. Its ND5 means that the figure does not apply. */
export const isUnfilled = (cell: unknown): boolean => /^(ND[1-4].*)?$/.test(asText(cell));

/** Anything but a blank, a zero or a no. */
export function applies(cell: unknown): boolean {
  return !isNoData(cell) && !/^([0 ]*|n|no|non|nao|nein|f|false)$/.test(wordsIn(cell));
}

const BALLOON_PRODUCT = anyOf(
  "balloon, bullet, bllt, pcp, ppur, contract purchase, interest only, ballon, ballonkredit, ballonfinanzierung, " +
    "schlussrate, balao, globo, in fine, loa",
);

/** Whether the cell names a kind of loan that ends with a large payment. */
export function namesBalloonLoan(cell: unknown): boolean {
  const words = wordsIn(cell);
  return BALLOON_PRODUCT(words) && !/\b(no|non|without|sin|sem|sans|ohne)\b/.test(words);
}
