// Screens loans that are given as the tape's reader would hand them on, so that a test needs no headers.
import { PAPER_ASSUMPTIONS } from "../../src/analysis/assumptions";
import { DEFAULT_LATE_SHARES, DEFAULT_STRESS } from "../../src/analysis/book/assumed";
import { caveatsOf, caveatText } from "../../src/analysis/book/caveats";
import { notesText } from "../../src/analysis/book/notes";
import { Screening } from "../../src/analysis/book/screening";
import { seededRandom } from "./random";

export function writtenLoan(amount, value, apr, months, { origination, ...rest } = {}) {
  return { amount, origination: { amount, value, ltv: amount / value, apr, months, ...origination }, ...rest };
}

/** The same loan after `age` months. */
export function aged(loan, age, today = {}) {
  const { months, value, apr } = loan.origination;
  const { balance } = today;
  return { ...loan, balance, today: { age, remainingMonths: months - age, originalValue: value, apr, ...today } };
}

export function screenLoans(given, { assumptions, stress, available, ...rest } = {}) {
  const some = (test) => given.some((loan) => test(loan) !== undefined);
  const has = {
    id: some((loan) => loan.id),
    amount: some((loan) => loan.amount ?? loan.balance),
    balance: some((loan) => loan.balance),
    "current-value": some((loan) => loan.today?.value),
    depreciation: some((loan) => loan.depreciation),
    "default-rate": some((loan) => loan.defaultRate),
    "sale-discount": some((loan) => loan.saleDiscount),
  };
  const reading = {
    lines: [{ topic: "apr", text: "column D" }],
    available: {
      known: new Set(Object.keys(has).filter((figure) => has[figure])),
      origination: some((loan) => loan.origination),
      today: some((loan) => loan.today),
      group: some((loan) => loan.group) ? "Dealer" : undefined,
      currencies: [],
      ...available,
    },
  };
  const screening = new Screening(reading, {
    assumptions: { ...PAPER_ASSUMPTIONS, ...assumptions },
    depreciation: { value: 0.02, unit: "month" },
    stress: { ...DEFAULT_STRESS, ...stress },
    lateShares: DEFAULT_LATE_SHARES,
    ...rest,
  });
  const loans = given.map((loan, index) => screening.add({ kind: "loan", id: null, notes: [], ...loan }, index + 2));
  return { loans: loans.map((loan) => Object.assign(loan, { note: notesText(loan.notes) })), book: screening.book() };
}

export const blank = (field) => ({ causes: [{ code: "no-figure", field, cell: null }] });
const NO_AMOUNT = blank("amount");
export const caveats = (book) => caveatsOf(book).map(caveatText);

/** A seasoned book with every kind of loan that cannot be judged. */
export function untidyBook(count, dealers, seed = 11) {
  const between = seededRandom(seed);
  return Array.from({ length: count }, (_, index) => {
    const value = Math.round(between(8_000, 60_000));
    const amount = Math.round(value * between(0.6, 1.4));
    const months = Math.floor(between(24, 97));
    const names = { id: `L${index}`, group: index % 31 === 0 ? "" : `Dealer ${Math.floor(between(0, dealers))}` };
    const loan = writtenLoan(amount, value, between(0, 0.2), months, names);
    const balance = Math.round(amount * between(0.3, 1));
    const untidy = [
      { today: "closed", standing: "paid off", balance: 0, notes: [{ code: "closed", as: "paid off" }] },
      { today: { causes: [{ code: "negative-age", months: -1 }] }, balance },
      { ...aged(loan, months, { balance }), standing: "past its last payment", notes: [{ code: "matured" }] },
      { today: blank("balance") },
      { origination: NO_AMOUNT, today: NO_AMOUNT, amount: undefined, balance },
    ][index % 23];
    return untidy ? { ...loan, ...untidy } : aged(loan, Math.floor(between(0, 23)), { balance });
  });
}
