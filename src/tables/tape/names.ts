// What the name of a column says that it holds.

export const ROLES = ["id", "amount", "value", "ltv", "apr", "term", "depreciation"] as const;
export type Role = (typeof ROLES)[number];

export const ROLE_NAMES: Record<Role, string> = {
  id: "id",
  amount: "loan amount",
  value: "collateral value",
  ltv: "LTV",
  apr: "APR",
  term: "term",
  depreciation: "depreciation",
};

/** "originalLoanAmount" and "ORIGINAL_LOAN_AMOUNT ($)" both become "original loan amount". */
export function wordsOf(name: string): string {
  return name
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/([a-z])([A-Z\d])|([A-Z])([A-Z][a-z]{2})/g, "$1$3 $2$4")
    .toLowerCase()
    .replace(/#/g, " no ")
    .replace(/[^a-z\d]+/g, " ")
    .trim();
}

/** Short words must stand alone. Long ones are also found in a name without spaces, such as ORIGINALLOANTERM. */
function anyOf(list: string): (words: string) => boolean {
  const terms = list.split(", ");
  const standing = new RegExp(`\\b(${terms.join("|")})\\b`);
  const joined = terms.map((term) => term.replace(/ /g, "")).filter((term) => term.length >= 7);
  return (words) => standing.test(words) || (!words.includes(" ") && joined.some((term) => words.includes(term)));
}

interface Naming {
  readonly strong: (words: string) => boolean;
  readonly weak: (words: string) => boolean;
  /** Look-alikes, such as the remaining term or the source of the value. */
  readonly never: (words: string) => boolean;
}

const NOT_AT_ORIGINATION =
  "current, curr, cur, remaining, rem, outstanding, reporting, ending, end, next, latest, code, type, date, source, " +
  "band, bucket, flag, status, max, maximum, min, minimum, critical, highest, method";

function naming(strong: string, weak: string, never: string): Naming {
  return { strong: anyOf(strong), weak: anyOf(weak), never: anyOf(`${NOT_AT_ORIGINATION}, ${never}`) };
}

const NAMINGS: Record<Role, Naming> = {
  id: naming(
    "id, loan id, loanid, loan no, loan num, loan number, loan ref, asset number, account, acct, contract, agreement",
    "loan, ref, reference, no, number, key, identifier, deal, application",
    "amount, amt, rate, term, value, balance, payments, dealer, customer, borrower, branch, period",
  ),
  amount: naming(
    "amount, amt, loan amount, loanamt, principal, financed, loan size, darlehen, betrag, montant, importe",
    "balance, bal, loan, advance, loan value",
    "payment, pmt, down, fee, fees, income, interest, rate, id, no, number, term, ltv, to value, collateral, vehicle value, " +
      "asset, price, cost, balloon, residual, trade, tax, paid, due, appraised, valuation",
  ),
  value: naming(
    "value, val, valuation, collateral, vehicle value, asset value, appraisal, appraised, wert, valeur, valor",
    "cost, price, msrp, invoice, worth",
    "ltv, to value, loan value, residual, trade, id, depreciation, year, age, funds, balloon",
  ),
  ltv: naming("ltv, oltv, loan to value", "advance rate", "cltv, combined"),
  apr: naming(
    "apr, interest rate, int rate, intrate, rate, annual percentage, coupon, zins, zinssatz, taux, tasa",
    "interest, int",
    "depreciation, depr, dep, advance, tax, fx, exchange, default, loss, residual, amount, amt, paid, monthly, month, " +
      "buy, base, discount, effective, ltv",
  ),
  term: naming(
    "term, loan term, term months, tenor, tenure, laufzeit, duree, plazo",
    "months, mos, mths, years, yrs, duration, length, maturity, periods, payments, instalments, installments, nper",
    "grace, age, seasoning, past, delinquent, elapsed, made, left, employed, deferral, warranty, depreciation, rate",
  ),
  depreciation: naming("depreciation, depr, deprec, dep", "decline", "accumulated, amount, amt, expense"),
};

const isOriginal = anyOf("original, orig, origination, initial, opening");

export const isLookAlike = (role: Role, words: string): boolean => NAMINGS[role].never(words);

/** 0 if the name does not suggest the role. Equal scores fit equally. */
export function nameScore(role: Role, words: string): number {
  const { strong, weak, never } = NAMINGS[role];
  if (never(words)) return 0;
  const score = strong(words) ? 3 : weak(words) ? 1 : 0;
  return score > 0 && isOriginal(words) ? score + 2 : score;
}

export const namesYears = anyOf("year, years, yr, yrs, annual, annually, yearly, annum, pa, p a");
export const namesMonths = anyOf("month, months, monthly, mo, mos, mth, mths");
