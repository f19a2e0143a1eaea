// One loan as a live sheet. Every column is one spill, so the table grows and shrinks with the term.
import { NONE } from "../core/model";
import { LONGEST_TERM } from "../core/ranges";
import { columnOf } from "./address";
import { depreciationName } from "../analysis/assumptions";
import type { Deal } from "../analysis/deal/deal";
import { formula, Layout } from "./layout";
import {
  BAD,
  CRITICAL_RATE,
  FINE_PERCENT,
  HEADER,
  HEADING,
  LINES,
  MONEY,
  moneyWidth,
  NOTE,
  orNone,
  PERCENT,
  percentFormat,
  RIGHT,
  TITLE,
  WHOLE,
} from "./look";
import { type AssumptionCells, Panel, PANEL_WIDTHS } from "./panel";
import type { Area, Report } from "./report";
import { DEPRECIATION_UNITS, MONTHS, RATE_UNITS } from "../analysis/units";

const TOP = 3;
const TABLE_LEFT = PANEL_WIDTHS.length + 1;
const CHART_ROWS = 17;
const CHART_STEPS = 120;
/** The rows that the limits take above the assumptions, which are written first because the limits refer to them. */
const ASSUMPTIONS_ROW = TOP + 25;

/** References to the loan's cells. The rate, depreciation and term are per period. */
type LoanCells = Record<"cost" | "amount" | "months" | "ltv" | "rate" | "depreciation" | "term" | "payment", string>;

function addInputs(panel: Panel, deal: Deal, { option }: AssumptionCells): LoanCells {
  const rateUnit = RATE_UNITS[deal.rate.unit];
  const depreciationUnit = DEPRECIATION_UNITS[deal.depreciation.unit];
  const percent = (value: number) => percentFormat([value, 0.0001]);
  const name = depreciationName(deal.assumptions);
  panel.heading("The loan", true);
  const cost = panel.input("Cost of the asset", deal.cost, MONEY);
  const amount = panel.input("Loan amount", deal.amount, MONEY);
  const typedRate = panel.input("Interest rate", deal.rate.value, percent(deal.rate.value), rateUnit.label);
  const months = panel.input("Term", deal.months, "General", "months");
  const typedLoss = panel.input(
    name,
    deal.depreciation.value,
    percent(deal.depreciation.value),
    depreciationUnit.label,
  );

  const periods = option("periodsPerYear");
  panel.heading("Per period");
  const rate = panel.derived("Rate per period", rateUnit.toPeriodFormula(typedRate, periods), FINE_PERCENT);
  const depreciation = panel.derived(
    `${name} per period`,
    depreciationUnit.toPeriodFormula(typedLoss, periods),
    FINE_PERCENT,
  );
  const term = panel.derived("Periods", MONTHS.toPeriodFormula(months, periods), "General");
  const [deferral, balloon] = [option("deferral"), option("balloon")];
  const level = `PMT(${rate},${term}-${deferral},-${amount}*(1+${rate})^${deferral},${amount}*${balloon})`;
  const payment = panel.derived("Payment", level, MONEY, "any balloon is due on top of the last");
  const ltv = panel.derived("LTV at the start", `${amount}/${cost}`, PERCENT);
  return { cost, amount, months, ltv, rate, depreciation, term, payment };
}

function addLimits(panel: Panel, loan: LoanCells, { optionsAndCurve, option }: AssumptionCells): void {
  const { cost, amount, ltv, rate, depreciation, term } = loan;
  const call = (name: string, ...args: string[]) => `${name}(${args.join()},${optionsAndCurve})`;
  const highestLtv = call("MAXLTV", rate, depreciation, term);
  const underwater = (measure: string) => call("UNDERWATER", ltv, rate, depreciation, term, `"${measure}"`);
  const longest = MONTHS.fromPeriodFormula(call("MAXTERM", ltv, rate, depreciation), option("periodsPerYear"));

  panel.heading("Limits");
  const covered = `ROUND(${ltv}-${highestLtv},12)<=0`;
  // The rate's own limit checks the LTV's range, which MAXLTV never sees.
  const criticalRate = call("CRITRATE", ltv, depreciation, term, '"apr"');
  panel.line("Verdict", formula(`IF(ISERROR(${criticalRate}),"check inputs",IF(${covered},"covered","not covered"))`), {
    bold: true,
  });
  panel.derived("Highest rate", `ROUNDDOWN(${criticalRate},4)`, CRITICAL_RATE, "APR, rounded down");
  panel.derived("Longest term", `INT(${longest})`, orNone("0"), "months");
  panel.derived("Highest LTV", `ROUNDDOWN(ROUND(${highestLtv},12),4)`, PERCENT, "rounded down");
  panel.derived(
    "Extra down payment",
    `MAX(0,ROUNDUP(ROUND(${amount}-${cost}*${highestLtv},8),0))`,
    MONEY,
    "rounded up",
  );
  panel.derived("Under water from", underwater("start"), '[<0]"never";0.00', "period");
  panel.derived("Under water until", underwater("end"), '[<0]"never";0.00', "period");
  panel.derived("Periods under water", underwater("length"), "0.00");
  panel.derived("Peak shortfall", `${cost}*${underwater("shortfall")}`, MONEY);
}

const balanceAt = ({ amount, rate, term }: LoanCells, cells: AssumptionCells, period: string) =>
  `REMPRINCIPAL(${amount},${rate},${term},${period},${cells.options})`;

const valueAt = ({ cost, depreciation }: LoanCells, cells: AssumptionCells, period: string) =>
  `COLLATVAL(${cost},${depreciation},${period},${cells.optionsAndCurve})`;

/** Writes each [name, formula, format] as a spilled column under its header. */
function addSpills(layout: Layout, row: number, left: number, rows: number, columns: readonly string[][]): Area {
  layout.table(row, left, [columns.map(([name]) => name)], HEADER);
  layout.table(row + 1, left, [columns.map(([, expression]) => formula(expression))]);
  const area = layout.area(row + 1, left, rows, columns.length);
  columns.forEach(([, , numberFormat], index) => layout.style(columnOf(area, index), { ...RIGHT, numberFormat }));
  return area;
}

function addTable(layout: Layout, loan: LoanCells, cells: AssumptionCells): Area {
  const period = `SEQUENCE(ROUND(${loan.term},0)+1,1,0)`;
  const balance = balanceAt(loan, cells, period);
  const value = valueAt(loan, cells, period);
  const payment = `(${period}>${cells.option("deferral")})*${loan.payment}`;
  const interest = `(${period}>0)*${loan.rate}*${balanceAt(loan, cells, `ABS(${period}-1)`)}`;
  const table = addSpills(layout, TOP + CHART_ROWS + 1, TABLE_LEFT, LONGEST_TERM + 1, [
    ["Period", period, "0"],
    ["Payment", payment, MONEY],
    ["Interest", interest, MONEY],
    ["Principal", `${payment}-${interest}`, MONEY],
    ["Balance", balance, MONEY],
    ["Collateral value", value, MONEY],
    ["Equity", `${value}-${balance}`, `${MONEY};[Red]-${MONEY}`],
    ["Current LTV", `${balance}/${value}`, "0.0%"],
    ["Status", `IF(ROUND(${value}-${balance},6)<0,"under water","")`, "General"],
  ]);
  layout.style(columnOf(table, table.columns - 1), { color: BAD.color, bold: true });
  return table;
}

/** A chart's ranges are fixed, so it reads a fixed number of points spread over whatever the term is. */
function addChart(layout: Layout, loan: LoanCells, cells: AssumptionCells, tableColumns: number): void {
  const left = TABLE_LEFT + tableColumns + 1;
  const steps = `SEQUENCE(${CHART_STEPS + 1},1,0)/${CHART_STEPS}`;
  const period = `${steps}*ROUND(${loan.term},0)`;
  layout.cell(TOP + CHART_ROWS, left, "Chart points", HEADING);
  const points = addSpills(layout, TOP + CHART_ROWS + 1, left, CHART_STEPS + 1, [
    ["Month", `${steps}*${loan.months}`, "0.0"],
    ["Value", valueAt(loan, cells, period), WHOLE],
    ["Owed", balanceAt(loan, cells, period), WHOLE],
  ]);
  layout.style(points, NOTE);
  const x = columnOf(points, 0);
  layout.chart({
    title: "Collateral value and loan balance",
    area: layout.area(TOP, TABLE_LEFT, CHART_ROWS, tableColumns),
    x: { title: "Month", numberFormat: "0" },
    y: { title: "Amount", numberFormat: WHOLE },
    series: [
      { name: "Collateral value", x, y: columnOf(points, 1), color: LINES.value },
      { name: "Balance", x, y: columnOf(points, 2), color: LINES.balance },
    ],
  });
}

export function scheduleReport(deal: Deal): Report {
  const layout = new Layout();
  layout.cell(0, 0, "Loan schedule", TITLE);
  layout.cell(1, 0, "Edit the blue cells and everything follows. It needs the Above Water add-in.", NOTE);
  const money = (least: number) => moneyWidth(2 * Math.max(deal.cost, deal.amount), least);
  const [label, value, note] = PANEL_WIDTHS;
  layout.size(0, label, money(value), note, 15);
  layout.size(TABLE_LEFT, 45, ...[60, 60, 60, 66, 87, 66].map(money), 69, 72, 15, 48, money(60), money(60));

  const lower = new Panel(layout, ASSUMPTIONS_ROW, 0);
  lower.heading("Assumptions", true);
  const cells = lower.assumptions(deal.assumptions, () => NONE);
  const upper = new Panel(layout, TOP, 0);
  const loan = addInputs(upper, deal, cells);
  addLimits(upper, loan, cells);
  addChart(layout, loan, cells, addTable(layout, loan, cells).columns);
  return layout.report("Schedule");
}
