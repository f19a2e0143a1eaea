// The number in a cell of a person's table, with whatever text they put around it.
import { contentOf } from "../../cells/cell";
import { parseNumber } from "../../cells/numberText";
import { wordsOf } from "../names/words";
import { withoutCurrency } from "./currency";

export type NumberKind = "money" | "share" | "time";
export type DecimalMark = "." | ",";
export type TimeWord = "months" | "years" | "weeks" | "days";

/** A number, with the unit if the cell itself states one. A percent is already a fraction. */
export interface CellNumber {
  readonly value: number;
  readonly stated?: "percent" | TimeWord;
}

const PLAIN = /^-?\d+(?:\.\d+)?$/;
const LONE_SEPARATOR = /^-?[1-9]\d{0,2}([.,])\d{3}$/;
/** With no currency, only its padding tells it from a dash for no data. */
const ACCOUNTING_ZERO = /^ +- {2,}$/;
const RATE_WORD = /\s*(?:apr|p\.?\s?a\.?)$/i;

const TIME_WORDS: readonly (readonly [TimeWord, RegExp])[] = [
  ["months", /^(m|mos?|mths?|months?|mes|meses|mois|mon|monate?n?)$/],
  ["years", /^(y|yrs?|years?|anos?|ans?|annees?|jahre?n?)$/],
  ["weeks", /^(w|wks?|weeks?|semanas?|semaines?|wochen?)$/],
  ["days", /^(d|days?|dias?|jours?|tage?n?)$/],
];

export function numberFormatOf(cell: unknown): string | undefined {
  return typeof cell === "object" ? (cell as { numberFormat?: string } | null)?.numberFormat : undefined;
}

/** Without the currency, and with an accountant's negative, or a credit balance, as a sign. */
function bareMoney(text: string): string {
  if (PLAIN.test(text)) return text;
  return withoutCurrency(text.replace(/\s*Dr\.?$/i, "").replace(/^(.*?)\s*Cr\.?$/i, "-$1"))
    .replace(/[.,/]-+$/, "")
    .replace(/^\((.*)\)$|^(.*\d)-$/, "-$1$2")
    .trim();
}

const asRatio = (text: string) =>
  PLAIN.test(text) ? Number(text) : parseNumber(text, { kind: "ratio", whole: false });

function moneyInText(text: string, mark: DecimalMark | undefined): number {
  const bare = bareMoney(text);
  // Excel's accounting format shows 0 as a dash beside the currency.
  if (bare === "-" && text !== "-") return 0;
  const lone = LONE_SEPARATOR.exec(bare);
  if (lone) return Number(bare.replace(lone[1], lone[1] === mark ? "." : ""));
  return /[%％]/.test(bare) ? NaN : asRatio(bare);
}

function numberInText(text: string, kind: NumberKind, mark: DecimalMark | undefined): CellNumber {
  if (kind === "money") return { value: moneyInText(text, mark) };
  if (PLAIN.test(text)) return { value: Number(text) };
  if (/\p{Sc}/u.test(text)) return { value: NaN };
  const isPercent = /[%％]/.test(text);
  if (kind === "share")
    return { value: asRatio(text.replace(RATE_WORD, "")), stated: isPercent ? "percent" : undefined };
  const [, number = text, word] = /^(.*?\d)[\s-]*(\p{L}+)\.?$/u.exec(text) ?? [];
  const stated = word === undefined ? undefined : TIME_WORDS.find(([, words]) => words.test(wordsOf(word)))?.[0];
  return { value: isPercent || (word && !stated) ? NaN : asRatio(number), stated };
}

const [ZERO, POINT] = ["0", "."].map((sign) => sign.charCodeAt(0));
/** So many digits are a whole number that is held exactly, so that dividing it rounds as reading the text would. */
const EXACT_DIGITS = 15;

/** Most cells of a file are only digits and a point. NaN for any other, and for three decimals, which could be thousands. */
function unmistakable(text: string): number {
  let digits = 0;
  let divisor = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) {
      digits = 10 * digits + code - ZERO;
      divisor *= 10;
    } else if (code === POINT && at > 0 && divisor === 0) divisor = 1;
    else return NaN;
  }
  return text === "" || text.length > EXACT_DIGITS || divisor === 1 || divisor === 1000 ? NaN : digits / (divisor || 1);
}

/**
 * Undefined for a blank, an error or text that is no number. In money such as "21.400", the separator marks thousands
 * unless it is the decimal `mark`.
 */
export function numberIn(cell: unknown, kind: NumberKind, mark?: DecimalMark): CellNumber | undefined {
  const value = typeof cell === "string" ? unmistakable(cell) : NaN;
  if (value >= 0) return { value };
  const content = contentOf(cell);
  if (typeof content === "string") {
    if (content === "-" && kind === "money" && ACCOUNTING_ZERO.test(String(cell))) return { value: 0 };
    // An export may keep the apostrophe that marked the number as text.
    const figure = numberInText(content[0] === "'" ? content.slice(1) : content, kind, mark);
    return Number.isFinite(figure.value) ? figure : undefined;
  }
  if (typeof content !== "number" || !Number.isFinite(content)) return undefined;
  const format = kind === "share" ? numberFormatOf(cell) : undefined;
  // A quoted or escaped % is only a label, and 6.9 formatted as 690% was not meant so.
  const isPercent = format !== undefined && content < 5 && format.replace(/"[^"]*"|\\./g, "").includes("%");
  return { value: content, stated: isPercent ? "percent" : undefined };
}

/** The separator of money such as "21.400", which may mark thousands or decimals. */
export function loneSeparatorIn(cell: unknown): DecimalMark | undefined {
  const content = contentOf(cell);
  if (typeof content !== "string") return undefined;
  return LONE_SEPARATOR.exec(bareMoney(content.replace(/^'/, "")))?.[1] as DecimalMark | undefined;
}

/** The decimal mark that most of the cells' text shows beyond doubt. */
export function decimalMarkOf(cells: readonly unknown[]): DecimalMark | undefined {
  let lead = 0;
  for (const cell of cells) {
    const content = contentOf(cell);
    if (typeof content !== "string" || loneSeparatorIn(content)) continue;
    const [, units, mark] = /^-?([\d.,' ]*)([.,])\d+\s*%?$/.exec(bareMoney(content)) ?? [];
    if (mark && !units.includes(mark)) lead += mark === "." ? 1 : -1;
  }
  return lead === 0 ? undefined : lead > 0 ? "." : ",";
}
