// One loan as a live sheet: its verdict, its limits and a row for each period.
import { type Deal, loanOf } from "../../analysis/deal/loan";
import { MONTHS } from "../../analysis/units";
import { NONE } from "../../core/model";
import { LONGEST_TERM } from "../../core/ranges";
import { columnOf, ref, within } from "../address";
import { confidenceWords, lateCoverWarning } from "../live/policy";
import { either, quoted, words } from "../live/wording";
import { BAD, CRITICAL_RATE, FAIR, GOOD, LEFT, LINES, MONEY, orNone, PERCENT, TITLE, WHOLE } from "../look";
import type { Report } from "../report";
import { LoanSheet } from "./loanSheet";

/** The chart draws this many teeth at most, each from two points. */
const TEETH = 120;
const CHART_POINTS = 2 * (TEETH + 1);

/** Expressions for the figures at the periods `n`. */
function figuresOf({ loan, options, ending, isInAdvance }: LoanSheet) {
  const { cost, amount, rate, depreciation, term } = loan;
  const [deferral, balloon] = [options.passed("deferral"), options.passed("balloon")];
  const level = `PMT(${rate},${term}-${deferral},-${amount}*(1+${rate})^${deferral},${amount}*${balloon},1*${isInAdvance})`;
  const smooth = (n: string) => `REMPRINCIPAL(${amount},${rate},${term},${n},${options.block})`;
  function before(n: string): string {
    const lag = `(${n}>0)*(1-${isInAdvance})`;
    return `${smooth(`${n}-${lag}`)}*(1+${rate})^(${lag})`;
  }
  return {
    level,
    smooth,
    before,
    after: (n: string) => `(${n}<${term})*ROUND(${smooth(n)}-${isInAdvance}*(${n}>=${deferral})*${level},8)`,
    paid: (n: string) =>
      `(${n}+${isInAdvance}>${deferral})*(${n}+${isInAdvance}<=${term})*${level}+(${n}=${term})*${amount}*${balloon}`,
    value: (n: string) => `COLLATVAL(${cost},${depreciation},${n},${ending})`,
  };
}

/** The most that the lender is short just before a payment, if that is more than the policy allows, and else 0. */
function dueShortfall(sheet: LoanSheet): string {
  const { loan, options } = sheet;
  const { before, value } = figuresOf(sheet);
  const n = `SEQUENCE(${loan.term})`;
  const most = `MAX((${n}>=${options.passed("coveredFrom")})*(${before(n)}-${value(n)}))`;
  return `IF(ROUND(${most}-${loan.cost}*${options.passed("allowedShortfall")},6)>0,${most},0)`;
}

function addVerdict(sheet: LoanSheet, highestLtv: string): void {
  const { left, layout, guard, loan, options } = sheet;
  const confidence = confidenceWords(options);
  left.heading(guard.caption(words("Cover", confidence), "Cover"));
  const outcome = words(
    either(`ROUND(${loan.ltv}-${highestLtv},12)<=0`, true, "covered", "not covered"),
    confidence,
  ).expression;
  const verdict = left.result("Verdict", outcome, { bold: true, ...LEFT }, "", '"check inputs"');
  const starts = (word: string) => `LEFT(${ref(verdict)},${word.length})="${word}"`;

  const note = "the most, just before a payment is made";
  const short = ref(
    left.result("Short on a due date", dueShortfall(sheet), { numberFormat: `[=0]"within policy";${MONEY}` }, note),
  );
  const amount = `FIXED(ROUNDUP(ROUND(${short},6),0),0)`;
  const warning = `"On the day of a payment the lender is short by "&${amount}&${quoted('. With check "due", the loan is not covered. ')}`;
  const isNarrow = `AND(${starts("covered")},${short}>0)`;
  guard.warn({ now: "", expression: `IF(${isNarrow},${warning},"")` });
  const band = within(verdict, 0, 0, 1, 4);
  layout.rule(band, starts("not"), BAD);
  layout.rule(band, starts("covered"), GOOD);
  layout.rule(band, isNarrow, FAIR);
  guard.warn(lateCoverWarning(options, loan.months, Infinity));
}

function addResults(sheet: LoanSheet): void {
  const { left, guard, loan, options, ending } = sheet;
  const { cost, amount, ltv, rate, depreciation, term } = loan;
  const call = (name: string, ...args: string[]) => `${name}(${args.join()},${ending})`;
  const inMonths = (periods: string) => MONTHS.fromPeriodFormula(periods, options.perYear);
  const underwater = (measure: string) => call("UNDERWATER", ltv, rate, depreciation, term, quoted(measure));
  const add = (label: string, expression: string, numberFormat: string, note?: string) =>
    left.result(label, expression, { numberFormat }, note);
  const highestLtv = call("MAXLTV", rate, depreciation, term);

  add("Payment", figuresOf(sheet).level, MONEY, "each period");
  add(
    "Balloon payment",
    `${amount}*${options.passed("balloon")}`,
    MONEY,
    "at the end of the term, in the table's last row",
  );
  addVerdict(sheet, highestLtv);
  add("Under water from", inMonths(underwater("start")), '[<0]"never";0.00', "month");
  add("Under water until", inMonths(underwater("end")), '[<0]"never";0.00', "month");
  add("Months under water", inMonths(underwater("length")), "0.00");
  add("Peak shortfall", `${cost}*${underwater("shortfall")}`, MONEY);

  left.heading(guard.caption(words("Limits", confidenceWords(options), ", each with the rest unchanged"), "Limits"));
  const criticalRate = call("CRITRATE", ltv, depreciation, term, '"apr"');
  const longest = inMonths(call("MAXTERM", ltv, rate, depreciation));
  add(
    "Highest rate",
    `ROUNDDOWN(${criticalRate},4)`,
    CRITICAL_RATE,
    "APR, rounded down. Also the cap for a floating rate",
  );
  add("Longest term", `INT(ROUND(10*${longest},6))/10`, orNone("General"), "months");
  add("Highest LTV", `ROUNDDOWN(ROUND(${highestLtv},12),4)`, PERCENT, "rounded down");
  add("Extra down payment", `MAX(0,ROUNDUP(ROUND(${amount}-${cost}*${highestLtv},8),0))`, MONEY, "rounded up");
}

function addTable(sheet: LoanSheet): void {
  const { layout, loan, options } = sheet;
  const { before, after, smooth, paid, value } = figuresOf(sheet);
  const n = `SEQUENCE(${loan.term}+1,1,0)`;
  const check = options.passed("check");
  const interest = `(${n}>0)*${before(n)}*${loan.rate}/(1+${loan.rate})`;
  const owed = `IF(${check}="due",${before(n)},${smooth(n)})`;
  const isUnder = `(ROUND(${value(n)}-${owed},6)<0)*((${n}>0)+(${check}="continuous"))`;
  const hasBalloon = `(${n}=${loan.term})*${options.passed("balloon")}`;
  const table = sheet.addTable(LONGEST_TERM + 1, [
    ...sheet.timeColumns(n),
    { name: "Payment", expression: paid(n), numberFormat: MONEY },
    { name: "Interest", expression: interest, numberFormat: MONEY },
    { name: "Principal", expression: `${paid(n)}-${interest}`, numberFormat: MONEY },
    { name: "Balance", expression: after(n), numberFormat: MONEY },
    { name: "Owed when checked", expression: owed, numberFormat: MONEY },
    { name: "Collateral value", expression: value(n), numberFormat: MONEY },
    { name: "Equity", expression: `${value(n)}-${owed}`, numberFormat: `${MONEY};[Red]-${MONEY}` },
    { name: "Current LTV", expression: `${owed}/${value(n)}`, numberFormat: "0.0%" },
    {
      name: "Status",
      expression: `IF(${hasBalloon}>0,IF(${isUnder}>0,"balloon, under water","balloon"),IF(${isUnder}>0,"under water",""))`,
      numberFormat: "General",
    },
  ]);
  layout.style(columnOf(table, table.columns - 1), { color: BAD.color, bold: true });
}

function addChart(sheet: LoanSheet): void {
  const { loan, options } = sheet;
  const { before, after, smooth, value } = figuresOf(sheet);
  const step = `SEQUENCE(${CHART_POINTS},1,0)`;
  const even = `${step}/${CHART_POINTS - 1}*${loan.term}`;
  // Each pair of points is one payment, before and after. A short loan draws each of its payments several times.
  const whole = `ROUND(INT(${step}/2)*${loan.term}/${TEETH},0)`;
  const isDue = `${options.typed("check")}="due"`;
  const inMonths = (periods: string) => MONTHS.fromPeriodFormula(periods, options.perYear);
  const sawTooth = `IF(MOD(${step},2)=0,${before(whole)},${after(whole)})`;
  const points = sheet.addChartPoints(CHART_POINTS, [
    { name: "Month", expression: inMonths(even), numberFormat: "0.0" },
    { name: "Value", expression: value(even), numberFormat: WHOLE },
    { name: "Month", expression: inMonths(`IF(${isDue},${whole},${even})`), numberFormat: "0.0" },
    { name: "Owed", expression: `IF(${isDue},${sawTooth},${smooth(even)})`, numberFormat: WHOLE },
  ]);
  const valueName = options.assumptions.risk ? "Collateral value, at the sheet's confidence" : "Collateral value";
  sheet.layout.chart({
    title: "Collateral value and loan balance",
    area: sheet.chartArea,
    x: { title: "Month", numberFormat: "0" },
    y: { title: "Amount", numberFormat: WHOLE },
    series: [
      { name: valueName, x: columnOf(points, 0), y: columnOf(points, 1), color: LINES.value },
      { name: "Balance", x: columnOf(points, 2), y: columnOf(points, 3), color: LINES.balance },
    ],
  });
}

export function scheduleReport(deal: Deal): Report {
  const functions = ["CRITRATE", "MAXLTV", "MAXTERM", "UNDERWATER", "REMPRINCIPAL", "COLLATVAL"] as const;
  const sheet = new LoanSheet(deal, { functions, none: NONE, offersTiming: true });
  const title = "Loan schedule";
  sheet.layout.cell(0, 0, sheet.guard.caption(words(title, confidenceWords(sheet.options)), title), TITLE);
  addResults(sheet);
  addTable(sheet);
  addChart(sheet);
  return sheet.report("Schedule", sheet.loan.term, loanOf(deal).term);
}
