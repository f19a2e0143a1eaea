// The columns in which lenders write a known book. A cell is made from a loan, one of its assets and the months since.
import { cents } from "./knownBooks";

const STATUS_WORDS = {
  current: ["Current", "CURRENT", "Performing", "Up to date"],
  "30-59": ["30-59 days", "30-59 DPD", "Late (30-59 days)"],
  "60-89": ["60-89 days", "60-89 DPD", "Delinquent 60-89"],
  "90+": ["90+ days", "90+ DPD", "120+"],
  defaulted: ["Default", "Defaulted", "In default"],
  repossessed: ["Repossessed", "Repo", "REPOSSESSION"],
  "charged-off": ["Charged Off", "Charge-off", "Written off"],
  "paid-off": ["Paid Off", "Paid in full", "Fully Paid", "Settled"],
  closed: ["Closed", "Repurchased"],
};
const ZERO_BALANCE_CODES = { "paid-off": 1, closed: 3, "charged-off": 4 };

/** The end of a month, counted back from June 2026. */
const monthEnd = (monthsAgo) => new Date(Date.UTC(2026, 6 - monthsAgo, 0)).toISOString().slice(0, 10);
const balanceOf = (loan, ago) => cents(loan.balance + 310 * ago);
const vinOf = (asset) => `1MADEUP00X${String(asset.number).padStart(7, "0")}`;
const accounting = (money) => (money === 0 ? " $ -   " : `$${money.toFixed(2).replace(/\B(?=(\d{3})+\.)/g, ",")} `);

/** What each status word on the tape means. A lender's own codes are words that nobody else can know. */
export function statusWords(has, { pick }) {
  const kinds = Object.keys(STATUS_WORDS);
  const word = (kind, index) => (has("unknown statuses") && index % 2 === 0 ? `Z${index}K` : pick(STATUS_WORDS[kind]));
  return Object.fromEntries(kinds.map((kind, index) => [kind, word(kind, index)]));
}

function absEeColumns(has) {
  const filed = (date) => `${date.slice(5)}-${date.slice(0, 4)}`;
  const column = (header, cell, role) => ({ header, cell, role });
  return [
    column("assetNumber", (loan) => `A${7000 + loan.number}`, "id"),
    column("reportingPeriodEndingDate", (_loan, _asset, ago) => filed(monthEnd(ago))),
    column("originationDate", (loan) => filed(monthEnd(loan.age)).replace(/-\d+-/, "/")),
    column("originalLoanAmount", (loan) => loan.amount, "sum"),
    column("originalLoanTerm", (loan) => loan.term, "mean"),
    column("originalInterestRatePercentage", (loan) => loan.apr / 100, "mean"),
    column("vehicleValueAmount", (_, asset) => asset.value, "sum"),
    column("remainingTermToMaturityNumber", (loan, _, ago) => loan.remaining + ago, "mean"),
    column("reportingPeriodActualEndBalanceAmount", (loan, _, ago) => balanceOf(loan, ago), "sum"),
    column("currentDelinquencyStatus", (loan) => loan.daysLate),
    column("repossessedIndicator", (loan) => String(loan.standing === "repossessed")),
    column("zeroBalanceCode", (loan, _, ago) => (balanceOf(loan, ago) ? null : ZERO_BALANCE_CODES[loan.standing])),
    ...(has("filing date") ? [column("reportDate", () => "2026-07-20")] : []),
  ];
}

export function columnsOf(has, words, { pick }) {
  if (has("ABS-EE")) return absEeColumns(has);
  const columns = [];
  const add = (headers, cell, role) => columns.push({ header: pick(headers), cell, role });
  const idOf = pick([(n) => `L-${101 + n}`, (n) => 500_100 + 7 * n, (n) => `HP/26/${1000 + n}`]);
  const aprOf = pick([(apr) => apr, (apr) => apr / 100, (apr) => `${apr}%`]);
  const [yes, no] = pick([
    ["Y", "N"],
    ["Yes", "No"],
    [true, false],
    [1, 0],
    ["Y", null],
  ]);
  const unearned = (loan) => (has("unearned interest") ? Math.round(loan.balance * loan.apr * 0.015) : 0);

  add(
    ["Loan ID", "Loan Number", "Account No", "Contract #", "Agreement Number", "LOAN_ID"],
    (loan) => idOf(loan.number),
    "id",
  );
  add(["Dealer", "Branch", "Dealer Name"], (loan) => loan.group, "group");
  add(
    ["Current balance", "Principal Balance", "Outstanding Balance", "CURR_BAL", "Balance"],
    (loan, _, ago) => cents(balanceOf(loan, ago) + unearned(loan)),
    "sum",
  );
  add(["APR", "Interest Rate", "Note Rate", "Contract APR"], (loan) => aprOf(loan.apr), "mean");
  add(
    ["Remaining term", "Months Remaining", "Rem Term", "Remaining Term (months)"],
    (loan, _, ago) => loan.remaining + ago,
    "mean",
  );
  if (has("original values")) {
    add(["Original value", "Vehicle value at origination", "Purchase Price"], (_, asset) => asset.value, "sum");
    add(["Original amount", "Amount Financed", "Original Balance"], (loan) => loan.amount, "sum");
    add(["Original term", "Orig Term", "Term (months)"], (loan) => loan.term, "mean");
    add(["Origination date", "Contract Date", "Start Date"], (loan) => monthEnd(loan.age));
  } else add(["Current value", "Current Collateral Value", "Current Market Value"], (_, asset) => asset.value, "sum");
  if (has("dated values"))
    add(["Valuation date", "Appraisal Date", "Last Valuation Date"], (_, asset, ago) =>
      monthEnd(Math.max(ago, asset.monthsAgo)),
    );
  if (["original values", "dated values", "stacked months"].some(has))
    add(
      ["Period End", "As of Date", "Month End", ...(has("filing date") ? [] : ["Report date"])],
      (_loan, _asset, ago) => monthEnd(ago),
    );
  if (has("filing date")) add(["Filing date", "Date Filed"], () => "2026-07-20");
  // Beside days past due, a status may say only that a late loan is open.
  const saysOnlyOpen = has("days past due") && pick([true, false]);
  if (has("statuses"))
    add(["Status", "Loan Status", "Account Status", "Contract status"], ({ standing }) =>
      saysOnlyOpen && /^\d/.test(standing) ? "Active" : words[standing],
    );
  if (has("days past due"))
    add(["Days past due", "DPD", "Days Delinquent", "Days in Arrears"], (loan) => loan.daysLate);
  if (has("flags"))
    add(["Repossessed", "Repo Flag", "Repossession Indicator"], (loan) => (loan.standing === "repossessed" ? yes : no));
  if (has("shared assets") || has("several assets"))
    add(["VIN", "Collateral ID", "Serial Number", "Chassis No"], (_, asset) => vinOf(asset));
  if (has("currencies")) add(["Currency", "CCY", "Currency Code"], (loan) => loan.currency);
  if (has("unearned interest"))
    add(["Unearned interest", "Unearned Finance Charge", "Unearned Income"], unearned, "sum");
  return columns.map((column) =>
    column.role === "sum" && has("accounting zeros") ? { ...column, format: accounting } : column,
  );
}
