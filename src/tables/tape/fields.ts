// Every column that a tape can have, declared once. The keys are stored in workbooks and typed in flags.

/** Decides how a cell is read and which units it can have. A "part" is money, or a share of the amount or the value. */
export type Kind =
  "id" | "money" | "part" | "share" | "loss" | "rate" | "time" | "frequency" | "date" | "year" | "condition";

export interface Declared {
  /** As a sentence names it. */
  readonly label: string;
  readonly kind: Kind;
  /**
   * Names that say it clearly, the best first. A name is the meanings (names/lexicon.ts) that it must have, and commas
   * separate names that are as good as each other.
   */
  readonly clear: readonly string[];
  /** Names that only suggest it. */
  readonly weak?: string;
  /** The other meanings that its name may have, beside those of its units. */
  readonly allows: string;
  readonly valid?: readonly [test: (value: number) => boolean, wanted: string];
  /** A loan without it leaves the cell blank. */
  readonly mayBeBlank?: boolean;
  /** It is read only where the assumptions have residual values, or risk. */
  readonly needs?: "residuals" | "risk";
  /** One value for all loans might look so. */
  readonly example?: string;
}

const POSITIVE = [(value: number) => value > 0, "above 0"] as const;
const NOT_NEGATIVE = [(value: number) => value >= 0, "0 or more"] as const;
const SHARE = [(value: number) => value >= 0 && value <= 1, "from 0 to 100%"] as const;
/** Below 1% the amount and the value are surely in different units, and the loan would look perfectly safe. */
const LTV = [(value: number) => value >= 0.01 && value <= 5, "from 1% to 500%"] as const;
const RATE_NAMES = "interestRate, interest rate, loan rate, factor rate, factor lease, factor payment, moneyFactor";

/** Fields choose their columns in this order. */
const FIELDS = {
  id: {
    label: "id",
    kind: "id",
    clear: [
      "loan id, loan number, loan count, loan code, lease id, lease number",
      "id, asset id",
      "loan, lease, number",
    ],
    allows: "original id number",
  },
  "report-date": {
    label: "reporting date",
    kind: "date",
    clear: ["report"],
    weak: "date, period, month",
    allows: "date period end current",
  },
  amount: {
    label: "loan amount",
    kind: "money",
    clear: [
      "financed, financed total, financed balance original, financed valor, financed value, principal, " +
        "principal valor, loan amount, loan amount total, loan amount asset, financed asset, loan valor, original balance, original amount, original loan",
      "amount, approved amount, approved valor, approved loan",
    ],
    weak: "balance, opening balance, loan, loan value, valor, total amount",
    allows: "loan lease amount principal original",
    valid: POSITIVE,
    example: "20000",
  },
  value: {
    label: "collateral value",
    kind: "money",
    clear: [
      "value, valuation, valuation valor, valor asset, valor market, asset amount",
      "price, price valor, valor purchase, amount purchase",
    ],
    weak: "valor, asset, market, price total",
    allows: "asset amount value market original purchase list",
    valid: POSITIVE,
    example: "25000",
  },
  ltv: {
    label: "LTV",
    kind: "share",
    clear: ["ltv"],
    weak: "advanceRate, financed percent",
    allows: "original loan",
    valid: LTV,
    example: "90%",
  },
  apr: {
    label: "APR",
    kind: "rate",
    clear: [
      `${RATE_NAMES}, rate, interest percent, interest year, interest month, customer rate`,
      "current rate, current interestRate",
    ],
    weak: "interest, factor, flat, lease rate, period rate",
    allows: "original loan interest rate interestRate scheduled customer",
    valid: SHARE,
    example: "7.2%",
  },
  frequency: {
    label: "payment frequency",
    kind: "frequency",
    clear: ["frequency, payments year, payments year number, payments year count, period year", "frequency interest"],
    allows: "payment payments loan scheduled principal original",
    valid: [(perYear) => perYear >= 0.5 && perYear <= 366, "from 0.5 to 366 payments a year"],
    example: "monthly",
  },
  term: {
    label: "term",
    kind: "time",
    clear: [
      "term, term payment, loan period, month payment number, loan month, end month, end year",
      "payments, payment period, payment number, payment count, month number, month count, month, week",
    ],
    weak: "end, period, year, amortisation, amortisation term",
    allows: "original loan lease total scheduled financed",
    valid: [(months) => months > 0 && months <= 3000, "a whole number of months from 1 to 3,000"],
    example: "60",
  },
  balloon: {
    label: "balloon",
    kind: "part",
    clear: ["balloon, balloon final, balloon residual", "final payment"],
    weak: "residual, residual price, final, last payment, end payment, end balance, end amount, deferral amount",
    allows: "amount value valor payment original loan lease asset scheduled financed principal price list end term",
    valid: NOT_NEGATIVE,
    mayBeBlank: true,
    example: "30%",
  },
  payment: {
    label: "payment",
    kind: "money",
    clear: ["payment, payment principal interest", "payment current, payment total, payments month"],
    // The German for an instalment.
    weak: "rate, payments",
    allows: "amount valor loan lease scheduled period original month week fortnight quarter year",
    valid: POSITIVE,
  },
  price: {
    label: "price",
    kind: "money",
    clear: ["price, valor purchase"],
    allows: "asset amount valor original purchase",
    valid: POSITIVE,
  },
  "down-payment": {
    label: "down payment",
    kind: "part",
    clear: ["down"],
    allows: "amount valor value purchase customer total original",
    example: "10%",
  },
  amortisation: {
    label: "amortisation term",
    kind: "time",
    clear: ["amortisation"],
    allows: "term original loan",
    valid: NOT_NEGATIVE,
    mayBeBlank: true,
    example: "120",
  },
  "interest-only": {
    label: "interest-only period",
    kind: "time",
    clear: ["interestOnly"],
    allows: "term original loan",
    mayBeBlank: true,
  },
  deferral: {
    label: "deferral",
    kind: "time",
    clear: ["deferral"],
    allows: "term original loan payment",
    valid: NOT_NEGATIVE,
    mayBeBlank: true,
    example: "3",
  },
  "start-date": {
    label: "origination date",
    kind: "date",
    clear: ["start, original, financed", "loan date, lease date, purchase date, effective date"],
    allows: "date loan lease start original",
  },
  "end-date": {
    label: "maturity date",
    kind: "date",
    clear: ["end, final date, final payment date"],
    allows: "date loan lease original scheduled term",
  },
  remaining: {
    label: "remaining term",
    kind: "time",
    clear: ["remaining term, remaining month, remaining payments, remaining period, remaining year, remaining week"],
    weak: "current term, remaining",
    allows: "loan lease current",
  },
  age: {
    label: "age of the loan",
    kind: "time",
    clear: ["elapsed, loan age, age elapsed", "paid payments, paid month"],
    weak: "age",
    allows: "loan lease term original financed start current",
  },
  balance: {
    label: "current balance",
    kind: "money",
    clear: [
      "current balance, current principal, current amount, remaining balance, remaining principal, remaining amount, " +
        "remaining loan, report balance",
      "balance, end balance, remaining, remaining total, remaining total balance",
    ],
    weak: "opening balance, scheduled balance",
    allows: "loan lease amount principal current remaining",
    valid: NOT_NEGATIVE,
  },
  "current-value": {
    label: "current value",
    kind: "money",
    clear: ["current value, current valuation, current valor asset, current valor market, current valor"],
    weak: "market, current price",
    allows: "asset amount value valor market",
    valid: POSITIVE,
  },
  "current-ltv": { label: "current LTV", kind: "share", clear: ["current ltv"], allows: "loan", valid: POSITIVE },
  "current-apr": {
    label: "current APR",
    kind: "rate",
    clear: ["current rate, current interestRate"],
    allows: "loan interest rate",
    valid: SHARE,
  },
  "asset-age": {
    label: "age of the asset",
    kind: "time",
    clear: ["asset age"],
    allows: "original current purchase start",
    valid: NOT_NEGATIVE,
    needs: "residuals",
    example: "24",
  },
  "model-year": {
    label: "model year",
    kind: "year",
    clear: ["modelYear, asset year"],
    weak: "year",
    allows: "asset",
    valid: [(year) => Number.isInteger(year) && year >= 1900 && year < 2200, "a year such as 2021"],
    needs: "residuals",
  },
  "new-or-used": { label: "new or used", kind: "condition", clear: ["condition"], allows: "asset", needs: "residuals" },
  depreciation: {
    label: "depreciation",
    kind: "loss",
    clear: ["depreciation"],
    allows: "rate asset value scheduled market",
    valid: [(value) => value > -1 && value <= 1, "above -100% and up to 100%"],
  },
  "default-rate": {
    label: "default rate",
    kind: "share",
    clear: ["default rate, default year, chance year"],
    weak: "chance, default percent",
    allows: "default rate year scheduled",
    valid: [(value) => value >= 0 && value < 1, "from 0 to below 100%"],
    needs: "risk",
  },
  "sale-discount": {
    label: "sale discount",
    kind: "share",
    clear: ["discount purchase, discount forced"],
    allows: "purchase rate scheduled",
    valid: SHARE,
    needs: "risk",
  },
} as const satisfies Record<string, Declared>;

export type Field = keyof typeof FIELDS;
export const FIELD_KEYS = Object.keys(FIELDS) as Field[];
export const fieldOf = (field: Field): Declared => FIELDS[field];
export const isField = (key: string | undefined): key is Field => FIELD_KEYS.includes(key as Field);

/** As a list or a form names it. */
export function titleOf(field: Field): string {
  const { label } = FIELDS[field];
  return label[0].toUpperCase() + label.slice(1);
}
