// The tables and the chart that lead the loan report. Each function returns the first free row below its work.
import { VERDICTS } from "../../core/verdict";
import { columnOf, rowOf, within } from "../address";
import type { Layout } from "../layout";
import { HEADER, HEADING, LEFT, LINES, MONEY, NOTE, PERCENT, SUBHEADER, WHOLE } from "../look";
import { capitalised } from "../../analysis/text";
import type { Area, Cell } from "../report";
import type { Screening } from "../../analysis/book/screening";
import { type BookTotals, LTV_BANDS, sum, type Tally, TERM_BANDS } from "../../analysis/book/totals";

/** A label runs over the first three columns, and each case takes four. */
const [BASE, STRESS] = [3, 7];
export const SUMMARY_COLUMNS = 11;
const CHART_ROWS = 16;
const SHORT_VERDICTS = ["Covered", "From the start", "Even at 0%", "Due to the rate"];

/** Returns the area of the figures. */
function addTable(
  layout: Layout,
  row: number,
  title: string,
  heads: readonly Cell[],
  lines: [string, ...Cell[]][],
): Area {
  const cases = Array.from(
    { length: SUMMARY_COLUMNS },
    (_, column) => ({ 0: title, [BASE]: "Base case", [STRESS]: "Stress case" })[column] ?? null,
  );
  layout.table(row, 0, [cases], { ...HEADER, ...LEFT });
  layout.table(row + 1, 0, [[null, null, null, ...heads, ...heads]], SUBHEADER);
  const body = layout.table(
    row + 2,
    0,
    lines.map(([label, ...figures]) => [label, null, null, ...figures]),
  );
  layout.style(within(body, -1, STRESS, lines.length + 1, SUMMARY_COLUMNS - STRESS), { color: "#7A3B00" });
  return within(body, 0, BASE, lines.length, SUMMARY_COLUMNS - BASE);
}

export function addVerdicts(layout: Layout, row: number, screening: Screening): number {
  const { base, stress, unreadable, hasAmounts, loans } = screening;
  const money = (amount: number) => (hasAmounts ? amount : null);
  const figures = (tally: Tally, shortfall: number | null): Cell[] => [
    tally.loans,
    tally.loans / loans.length,
    money(tally.amount),
    shortfall === null ? null : money(shortfall),
  ];
  const inBoth = (label: string, of: (totals: BookTotals) => Cell[]): [string, ...Cell[]] => [
    label,
    ...of(base),
    ...of(stress),
  ];
  const total = ({ byVerdict, peakShortfalls }: BookTotals) =>
    figures(
      { loans: loans.length, amount: sum([...byVerdict, unreadable].map(({ amount }) => amount)) },
      sum(peakShortfalls),
    );

  const heads = ["Loans", "Share of loans", ...(hasAmounts ? ["Amount", "Peak shortfalls"] : [null, null])];
  const area = addTable(layout, row, "By verdict", heads, [
    ...VERDICTS.map((verdict, index) =>
      inBoth(capitalised(verdict), (totals) => figures(totals.byVerdict[index], totals.peakShortfalls[index])),
    ),
    inBoth("Unreadable", () => figures(unreadable, null)),
    inBoth("All loans", total),
  ]);
  const formats = [WHOLE, "0.0%", WHOLE, MONEY];
  [...formats, ...formats].forEach((numberFormat, column) => layout.style(columnOf(area, column), { numberFormat }));
  layout.style(rowOf({ ...area, column: 0, columns: SUMMARY_COLUMNS }, area.rows - 1), { bold: true, lineAbove: true });
  return row + area.rows + 3;
}

export function addBands(layout: Layout, row: number, { base, stress, hasAmounts }: Screening): number {
  const groupings = [
    ["term", TERM_BANDS, "byTerm"],
    ["LTV", LTV_BANDS, "byLtv"],
  ] as const;
  for (const [name, bands, key] of groupings) {
    for (const measure of hasAmounts ? (["loans", "amount"] as const) : (["loans"] as const)) {
      const lines = bands.map(([, label], band): [string, ...Cell[]] => [
        label,
        ...[base, stress].flatMap((totals) => totals[key][band].map((tally) => tally[measure])),
      ]);
      const area = addTable(layout, row, `${capitalised(measure)} by ${name}`, SHORT_VERDICTS, lines);
      layout.style(area, { numberFormat: WHOLE });
      row += area.rows + 3;
    }
  }
  return row;
}

/** The chart goes at `row`, and its points at the top of the sheet from column `left`. */
export function addShortfallChart(layout: Layout, row: number, left: number, screening: Screening): number {
  const { base, stress, hasAmounts, loans, unreadable } = screening;
  const divisor = hasAmounts ? 1 : Math.max(1, loans.length - unreadable.loans);
  const months = Math.max(12, base.shortfallByMonth.length, stress.shortfallByMonth.length) + 1;
  const rows = Array.from({ length: months }, (_, month) => [
    month,
    ...[base, stress].map(({ shortfallByMonth }) => (shortfallByMonth[month] ?? 0) / divisor),
  ]);
  const title = hasAmounts ? "Total shortfall" : "Average shortfall, as a share of value";
  const numberFormat = hasAmounts ? WHOLE : PERCENT;
  layout.cell(0, left, `Chart points: ${title.toLowerCase()}`, HEADING);
  layout.table(1, left, [["Month", "Base case", "Stress case"]], SUBHEADER);
  const points = layout.table(2, left, rows, NOTE);
  layout.style(within(points, 0, 1, months, 2), { numberFormat });
  layout.size(left, 45, 84, 84);
  const x = columnOf(points, 0);
  layout.chart({
    title: `${title} by month since origination`,
    area: layout.area(row, 0, CHART_ROWS, STRESS + 1),
    x: { title: "Month since origination", numberFormat: "0" },
    y: { title: "Shortfall", numberFormat },
    series: [
      { name: "Base case", x, y: columnOf(points, 1), color: LINES.value },
      { name: "Stress case", x, y: columnOf(points, 2), color: LINES.balance, dashed: true },
    ],
  });
  return row + CHART_ROWS + 1;
}
