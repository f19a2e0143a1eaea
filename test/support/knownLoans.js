// Loans whose every figure is known, and the columns in which a lender might write them. Payments and balances come
// from formulajs.
import { FV, PMT, RATE } from "@formulajs/formulajs";

const cents = (money) => Math.round(money * 100) / 100;
const percent = (share) => Number((share * 100).toFixed(6));
const paymentOf = ({ amount, apr, months, balloon = 0, perYear = 12 }) =>
  -PMT(apr / perYear, (months * perYear) / 12, amount, -balloon);
const balanceOf = (loan) => FV(loan.apr / loan.perYear, (loan.age * loan.perYear) / 12, paymentOf(loan), -loan.amount);
const dateOf = (months, day = 15) => new Date(Date.UTC(2026, months, day)).toISOString().slice(0, 10);
const FREQUENCIES = { 12: "Monthly", 26: "Biweekly", 52: "Weekly", 4: "Quarterly" };

export const LOANS = [
  [21400, 25000, 0.072, 60, 24],
  [17850, 21000, 0.096, 72, 6],
  [30200, 28500, 0.054, 48, 12],
  [12600, 18000, 0.129, 36, 30],
  [26300, 27500, 0.084, 84, 18],
  [19900, 24000, 0.0615, 60, 42],
  [41250, 39900, 0.0499, 72, 12],
  [9800, 14200, 0.159, 48, 6],
].map(([amount, value, apr, months, age], index) => ({
  index,
  amount,
  value,
  apr,
  months,
  age,
  balloon: 0,
  perYear: 12,
}));

export const withBalloons = (loans) =>
  loans.map((loan) => ({ ...loan, balloon: loan.index % 3 === 0 ? Math.round(0.4 * loan.amount) : 0 }));
export const withFrequencies = (loans) => loans.map((loan) => ({ ...loan, perYear: [12, 26, 52, 4][loan.index % 4] }));

export const CELLS = {
  id: ({ index }) => `L-${1001 + index}`,
  number: ({ index }) => 700_101 + index,
  amount: ({ amount }) => amount,
  amountK: ({ amount }) => amount / 1000,
  negative: ({ amount }) => -amount,
  value: ({ value }) => value,
  valueK: ({ value }) => value / 1000,
  ltv: ({ amount, value }) => Number((amount / value).toFixed(4)),
  "ltv%": ({ amount, value }) => Number(((100 * amount) / value).toFixed(1)),
  down: ({ amount, value }) => value - amount,
  apr: ({ apr }) => apr,
  "apr%": ({ apr }) => percent(apr),
  aprText: ({ apr }) => `${percent(apr)}%`,
  bps: ({ apr }) => Math.round(apr * 1e4),
  monthly: ({ apr }) => percent(apr / 12),
  effective: ({ apr, perYear }) => percent((1 + apr / perYear) ** perYear - 1),
  flat: (loan) => percent(((paymentOf(loan) * loan.months + loan.balloon) / loan.amount - 1) / (loan.months / 12)),
  factor: (loan) => Number((paymentOf(loan) / loan.amount).toFixed(8)),
  moneyFactor: ({ apr }) => Number((apr / 24).toFixed(8)),
  months: ({ months }) => months,
  years: ({ months }) => months / 12,
  weeks: ({ months }) => (months * 52) / 12,
  count: ({ months, perYear }) => (months * perYear) / 12,
  frequency: ({ perYear }) => FREQUENCIES[perYear],
  perYear: ({ perYear }) => perYear,
  payment: (loan) => cents(paymentOf(loan)),
  realPayment: (loan) => cents(paymentOf(loan) * (1.01 + 0.01 * (loan.index % 3))),
  balloon: ({ balloon }) => balloon,
  balloonOrBlank: ({ balloon }) => balloon || null,
  "balloon%": ({ balloon, amount }) => percent(balloon / amount),
  start: ({ age }) => dateOf(-age),
  end: ({ age, months }) => dateOf(months - age),
  asOf: () => dateOf(0, 31),
  age: ({ age }) => age,
  remaining: ({ age, months }) => months - age,
  balance: (loan) => cents(balanceOf(loan)),
  valueNow: ({ value, age }) => cents(value * 0.985 ** age),
  ltvNow: (loan) => percent(balanceOf(loan) / (loan.value * 0.985 ** loan.age)),

  // Figures that look like the above
  buyRate: ({ apr }) => percent(apr - 0.02),
  feeApr: (loan) => percent(12 * RATE(loan.months, -paymentOf(loan), loan.amount - 600)),
  margin: ({ index }) => 2 + (index % 4) / 4,
  cap: () => 18,
  few: ({ index }) => index % 4,
  reset: ({ index }) => [3, 6, 12][index % 3],
  fee: ({ index }) => 295 + 50 * (index % 3),
  list: ({ value }) => Math.round(value * 1.08),
  half: ({ amount, index }) => Math.round(amount * (0.35 + (index % 5) / 20)),
  income: ({ index }) => 38_000 + 4_100 * (index % 20),
  repayable: (loan) => cents(paymentOf(loan) * loan.months),
  interest: (loan) => cents(paymentOf(loan) * loan.months - loan.amount),
  score: ({ index }) => 610 + 17 * (index % 12),
  adult: ({ index }) => 24 + 6 * (index % 8),
  year: ({ index }) => 2018 + (index % 6),
  name: ({ index }) => ["North", "South", "East"][index % 3],
  zero: () => 0,
  blank: () => null,
};

/** From columns such as "Loan no=id | Advance=amount". What is no key of CELLS stands in every row as it is. */
export function tapeOf(columns, loans = LOANS) {
  const pairs = (Array.isArray(columns) ? columns : columns.split(" | ")).map((column) => column.split("="));
  const cellOf = (key, loan) => (key in CELLS ? CELLS[key](loan) : key);
  return [pairs.map(([header]) => header), ...loans.map((loan) => pairs.map(([, key]) => cellOf(key, loan)))];
}

/** As a CSV file gives them. */
export const asText = (rows, mark = ".") =>
  rows.map((row) => row.map((cell) => (typeof cell === "number" ? String(cell).replace(".", mark) : (cell ?? ""))));

/** What a reading of the loans must give, for `toMatchObject`. */
export const expected = (loans) =>
  loans.map(({ amount, value, apr, months, balloon }) => ({
    ltv: expect.closeTo(amount / value, 2.9),
    amount: expect.closeTo(amount, -1.5),
    apr: expect.closeTo(apr, 4),
    months: expect.closeTo(months, 6),
    balloon: expect.closeTo(balloon / amount, 4),
  }));

export const asWritten = ({ loans }) =>
  loans?.map(({ origination }) => ({ ...origination, balloon: origination.balloon ?? 0 }));
