import { numberText } from "../analysis/text";
import { MONTHS_PER_YEAR } from "../core/rates";
import type { Mark, Style } from "./report";

const NAVY = "#17375E";

export const TITLE: Style = { bold: true, size: 14, color: NAVY };
export const HEADING: Style = { bold: true, color: NAVY };
export const HEADER: Style = { bold: true, color: "#FFFFFF", fill: NAVY, align: "Right" };
export const SUBHEADER: Style = { bold: true, color: NAVY, fill: "#DDE6F2", align: "Right" };
export const NOTE: Style = { color: "#595959" };
export const SMALL_NOTE: Style = { ...NOTE, size: 9 };
export const ALARM: Style = { bold: true, color: "#B00020" };
export const CAUTION: Style = { bold: true, color: "#8A5300" };
export const HIDDEN: Style = { numberFormat: ";;;", color: "#FFFFFF" };
/** Blue marks a cell to edit, as in any financial model. */
export const INPUT: Style = { color: "#0033CC", align: "Right" };
export const LEFT: Style = { align: "Left" };
export const RIGHT: Style = { align: "Right" };

export const GOOD: Mark = { fill: "#D5EBD8", color: "#14532D" };
export const FAIR: Mark = { fill: "#FFF3CD", color: "#5C4400" };
export const POOR: Mark = { fill: "#FDDCC0", color: "#6B2F00" };
export const BAD: Mark = { fill: "#F9D5D3", color: "#9C0006" };
export const MUTED: Mark = { color: "#B8BDC6" };

export const LINES = { value: "#1B7F79", balance: "#C8442D", reference: "#6B7280" } as const;
export const SERIES_COLORS = [
  "#17375E",
  "#2F7ED8",
  "#1B9E9E",
  "#3C9A3C",
  "#A3A327",
  "#E69F00",
  "#D55E00",
  "#C0263C",
  "#B3479E",
  "#6B7280",
];

export const PERCENT = "0.00%";
export const FINE_PERCENT = "0.0000%";
export const MONEY = "#,##0.00";
export const WHOLE = "#,##0";
/** "all" and "none" are 1 and -1 underneath, so that =rate<=cell never approves an uncovered loan. */
export const CRITICAL_RATE = '[>=1]"all";[<0]"none";0.00%';
export const LOWEST_RATE = '[>1]"none";0.00%';

/** For times that are counted in payments and shown in months. Fortnights make long fractions of them. */
export const monthsFormat = (periodsPerYear: number): string =>
  MONTHS_PER_YEAR % periodsPerYear === 0 ? "General" : "0.00";

export const orNone = (format: string): string => `[<0]"none";${format}`;

/** The percent format with the fewest decimals that shows every value in full. */
export function percentFormat(values: readonly number[]): string {
  const shows = (decimals: number) =>
    values.every((value) => Math.abs(value * 100 - Number((value * 100).toFixed(decimals))) < 1e-9);
  const decimals = [0, 1, 2, 3].find(shows) ?? 4;
  return decimals === 0 ? "0%" : `0.${"0".repeat(decimals)}%`;
}

/** For blue cells. It has room for more decimals, or 7.5% typed over 7% would show as 8%. */
export const editablePercent = (values: readonly number[]): string =>
  percentFormat([...values, 0.001]).replace("%", "##%");
export const inputPercent = (value: number): string => editablePercent([value, 0.0001]);

/** A column width in points, from `least` up, at which a bold amount with cents does not show as ####. */
export function moneyWidth(amount: number, least: number): number {
  return Math.min(300, Math.max(least, (numberText(amount).length + 4) * 6));
}

/** Breaks a sentence into lines for cells that run on to the right. */
export function brokenIntoLines(text: string, width: number): string[] {
  const lines = [""];
  for (const word of text.split(" ")) {
    const line = lines[lines.length - 1];
    if (line !== "" && line.length + word.length >= width) lines.push(word);
    else lines[lines.length - 1] = line === "" ? word : `${line} ${word}`;
  }
  return lines;
}
