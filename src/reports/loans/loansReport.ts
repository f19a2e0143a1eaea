import { ROLE_NAMES, ROLES } from "../../tables/tape/names";
import type { UnitRole } from "../../tables/tape/units";
import { areaName, cellName, columnName, columnOf, within } from "../address";
import { depreciationName } from "../../analysis/assumptions";
import { ASSUMPTION_KEYS, OPTIONS } from "../../core/options";
import { CORNER, Layout } from "../layout";
import { BAD, CRITICAL_RATE, FAIR, GOOD, HEADER, LEFT, MONEY, moneyWidth, NOTE, PERCENT, RIGHT, TITLE } from "../look";
import { counted, percentText } from "../../analysis/text";
import type { Area, Cell, Report, Style } from "../report";
import { DEPRECIATION_UNITS } from "../../analysis/units";
import type { ScreenedLoan, Screening } from "../../analysis/book/screening";
import { addBands, addShortfallChart, addVerdicts, SUMMARY_COLUMNS } from "./summary";
import { sum } from "../../analysis/book/totals";

export interface Source {
  readonly sheetName: string;
  readonly area: Area;
  /** Such as 2026-01-31. */
  readonly date: string;
}

interface Column {
  readonly name: string;
  readonly width: number;
  readonly style: Style;
  readonly cell: (loan: ScreenedLoan) => Cell | undefined;
}

function loanColumns({ hasAmounts, loans }: Screening): Column[] {
  // The summary's totals stand in the same columns.
  const usual = moneyWidth(sum(loans.map(({ amount = 0 }) => amount)), 87);
  const figure = (name: string, numberFormat: string, cell: Column["cell"], width = usual) => ({
    name,
    width,
    style: { ...RIGHT, numberFormat },
    cell,
  });
  const text = (name: string, width: number, cell: Column["cell"]) => ({ name, width, style: LEFT, cell });
  const shortfall = hasAmounts ? MONEY : PERCENT;
  return [
    text("Source row", 69, (loan) => loan.sourceRow),
    text("Id", 90, (loan) => loan.id),
    text("Verdict", 162, (loan) => loan.verdict),
    figure("Amount", MONEY, (loan) => loan.amount),
    figure("LTV", PERCENT, (loan) => loan.ltv),
    figure("APR", PERCENT, (loan) => loan.apr),
    figure("Term (months)", "0", (loan) => loan.months),
    figure("Critical APR", CRITICAL_RATE, (loan) => loan.criticalApr),
    figure("Headroom", PERCENT, ({ criticalApr = -1, apr = 0 }) => (criticalApr < 0 ? null : criticalApr - apr)),
    figure("Highest LTV", PERCENT, (loan) => loan.highestLtv),
    figure("Peak shortfall", shortfall, (loan) => loan.shortfall),
    figure("First month under water", "0.0", (loan) => loan.firstMonth, 126),
    figure("Last month under water", "0.0", (loan) => loan.lastMonth, 126),
    figure("Stress peak shortfall", shortfall, (loan) => loan.stressShortfall, 114),
    { ...text("Stress verdict", 174, (loan) => loan.stressVerdict), style: { align: "Center" } },
    text("Note", 300, (loan) => loan.note),
  ];
}

const SKIPPED_AS = { total: "totals", note: "notes", header: "repeated headers", "another table": "another table" };

/** One line for each kind of row that holds no loan. */
export function skippedLines({ skipped }: Screening): string[] {
  return [...skipped].map(([kind, rows]) => {
    const listed = `${rows.slice(0, 10).join(", ")}${rows.length > 10 ? ` and ${rows.length - 10} more` : ""}`;
    return `Left out as ${SKIPPED_AS[kind]}: ${rows.length === 1 ? "row" : "rows"} ${listed}`;
  });
}

function caseLines({ screen: { format, depreciation, stress, assumptions } }: Screening): string[] {
  const rate = `${percentText(depreciation.value, 4)} ${DEPRECIATION_UNITS[depreciation.unit].label}`;
  const base = format.columns.depreciation === undefined ? rate : "each loan's own, from the tape";
  return [
    `Base case. ${depreciationName(assumptions)}: ${base}${assumptions.residuals ? ", on top of the residual values below" : ""}.`,
    `Stress case. Depreciation is higher by ${percentText(stress.value, 4)} ${DEPRECIATION_UNITS[stress.unit].label}.`,
  ];
}

function addAssumptions(layout: Layout, row: number, screening: Screening, source: Source): number {
  const { format, assumptions } = screening.screen;
  const facts: [label: string, value: Cell, numberFormat?: string][] = [];
  for (const role of ROLES) {
    const column = format.columns[role];
    if (column === undefined) continue;
    const unit = format.units[role as UnitRole];
    const name = format.names[column] ? `, "${format.names[column]}"` : "";
    facts.push([
      `Column of the ${ROLE_NAMES[role]}`,
      `${columnName(source.area.column + column)}${name}${unit ? ` (${unit.label})` : ""}`,
    ]);
  }
  for (const key of ASSUMPTION_KEYS) {
    facts.push([OPTIONS[key].name, assumptions[key], OPTIONS[key].unit === "share" ? PERCENT : undefined]);
  }
  if (assumptions.residuals) {
    facts.push(["Residual values", assumptions.residuals.source]);
    for (const [months, share] of assumptions.residuals.points)
      facts.push([`  kept at month ${months}`, share, PERCENT]);
  }

  layout.table(row, 0, [["Source and assumptions", ...Array<null>(SUMMARY_COLUMNS - 1).fill(null)]], {
    ...HEADER,
    ...LEFT,
  });
  const area = layout.table(
    row + 1,
    0,
    facts.map(([label, value]) => [label, null, null, value]),
    LEFT,
  );
  facts.forEach(([, , numberFormat], index) => numberFormat && layout.style(within(area, index, 3), { numberFormat }));
  return row + facts.length + 2;
}

/** Numeric ids keep their look: leading zeros, or all the digits of a long number. */
function formatIds(layout: Layout, ids: Area, loans: readonly ScreenedLoan[]): void {
  const formatOf = ({ id, idFormat }: ScreenedLoan) =>
    idFormat ?? (Number.isInteger(id) || typeof id !== "number" ? "0" : "General");
  for (let start = 0, end = 1; start < loans.length; end++) {
    if (end < loans.length && formatOf(loans[end]) === formatOf(loans[start])) continue;
    layout.style(within(ids, start, 0, end - start), { numberFormat: formatOf(loans[start]) });
    start = end;
  }
}

function addLoans(layout: Layout, row: number, columns: readonly Column[], { loans, hasAmounts }: Screening): void {
  const notes = [
    'Critical APR: "all" is the number 1 (covered up to 100% APR) and "none" is -1. Headroom is the critical APR less the APR.',
    `Months and shortfalls${hasAmounts ? "" : " (shares of the collateral's value)"} describe the loan, whatever the policy allows.`,
  ];
  layout.lines(row, 0, notes, NOTE);
  const header = layout.table(row + notes.length, 0, [columns.map(({ name }) => name)], HEADER);
  const body = layout.table(header.row + 1, 0, {
    length: loans.length,
    slice: (start, end) => loans.slice(start, end).map((loan) => columns.map(({ cell }) => cell(loan) ?? null)),
  });
  columns.forEach(({ name, style }, index) => {
    const column = columnOf(body, index);
    layout.style(columnOf(header, index), { align: style.align });
    layout.style(column, style);
    if (!/verdict/i.test(name)) return;
    const cell = cellName(column);
    layout.rule(column, `${cell}="covered"`, GOOD);
    layout.rule(column, `${cell}="unreadable"`, FAIR);
    layout.rule(column, `LEFT(${cell},3)="not"`, BAD);
  });
  formatIds(layout, columnOf(body, 1), loans);
}

/** A sheet of values: the summary, then every loan. */
export function loansReport(screening: Screening, source: Source): Report {
  const layout = new Layout(CORNER, false);
  const columns = loanColumns(screening);
  layout.size(0, ...columns.map(({ width }) => width));
  layout.cell(0, 0, "Loan book screen", TITLE);
  const lines = [
    `${counted(screening.loans.length, "loan")} from ${source.sheetName}!${areaName(source.area)}, screened on ${source.date}. ` +
      "Plain values; each loan is listed below the summary.",
    ...caseLines(screening),
    ...skippedLines(screening),
  ];
  layout.lines(1, 0, lines, NOTE);

  let row = addVerdicts(layout, lines.length + 2, screening);
  row = addShortfallChart(layout, row, columns.length + 1, screening);
  row = addBands(layout, row, screening);
  row = addAssumptions(layout, row, screening, source);
  addLoans(layout, row, columns, screening);
  return layout.report("Loan screen");
}
