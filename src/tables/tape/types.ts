// What goes into the tape reader and what comes out of it.

export const ANSWER_FLAGS = ["column", "all", "unit", "ignore", "repeats", "decimal", "dates", "as-of", "by"] as const;
export type AnswerFlag = (typeof ANSWER_FLAGS)[number];

/**
 * What the user has said about a tape. Workbooks store it, and the command spells it `--flag key=value` or
 * `--flag value`. A header is a column's name, or its letter.
 *
 * | flag    | key    | value                    |
 * | ------- | ------ | ------------------------ |
 * | column  | field  | header, or "none"        |
 * | all     | field  | a figure, such as "7.2%" |
 * | unit    | header | units, such as "years"   |
 * | ignore  |        | header                   |
 * | repeats |        | "first", "last" or "all" |
 * | decimal |        | "point" or "comma"       |
 * | dates   |        | "dmy" or "mdy"           |
 * | as-of   |        | a date                   |
 * | by      |        | header                   |
 */
export interface Answer {
  readonly flag: AnswerFlag;
  readonly key?: string;
  readonly value: string;
}

export interface Choice {
  readonly label: string;
  readonly answers: readonly Answer[];
}

export interface Question {
  /** What it is about, such as "APR". */
  readonly label: string;
  readonly text: string;
  /** Each of them settles it. There may be none, where the table itself must change. */
  readonly choices: readonly Choice[];
  /** The first choice is the best guess. It is offered, never applied. */
  readonly hasGuess: boolean;
  /** Any column, or one value for all loans, may be given for this field instead. */
  readonly field?: string;
  /** An answer whose value is only an example, such as `all apr=7.2%`. */
  readonly example?: Answer;
}

/** One thing that was read, and why: "APR" and "column G, "Rate", in percent, confirmed by the payments". */
export interface Line {
  readonly label: string;
  readonly text: string;
  readonly field?: string;
  /** The field's column, if it has one. */
  readonly header?: string;
  /** Each side of the column's unit, such as percent or fraction: the label of the choice in use, and all of them. */
  readonly units?: readonly { readonly label: string; readonly chosen: string; readonly choices: readonly Choice[] }[];
}

/** Why a view of a loan cannot be had. */
export interface Fault {
  readonly cause: string;
  /** Undefined for a blank or unreadable figure. */
  readonly kind?: "negative age" | "matured";
}

export const isFault = (view: object): view is Fault => "cause" in view;

/** The loan as it was written. Times are in months, and need not be whole. */
export interface Origination {
  /** Both are undefined if the tape gives only an LTV. */
  readonly amount?: number;
  readonly value?: number;
  readonly ltv: number;
  /** Nominal: the rate per payment times the payments in a year. */
  readonly apr: number;
  readonly months: number;
  /** A share of the amount. Where this and the next two are undefined, the assumptions hold. */
  readonly balloon?: number;
  readonly deferralMonths?: number;
  readonly assetAgeMonths?: number;
}

/** The loan as it stands. It has a `value` or else an `originalValue` and an `age`. */
export interface Today {
  readonly age?: number;
  /** Above 0. */
  readonly remainingMonths: number;
  /** Above 0. Undefined if the tape has no balances: the loan's schedule gives it, and its origination is sound. */
  readonly balance?: number;
  readonly value?: number;
  readonly originalValue?: number;
  readonly apr: number;
  /** In money. */
  readonly balloonAmount?: number;
  /** The asset's age today. */
  readonly assetAgeMonths?: number;
}

export type Id = number | string | boolean | null;

export interface Loan {
  readonly kind: "loan";
  /** Exactly as the tape has it. */
  readonly id: Id;
  /** What makes a numeric id look as it does, such as 00000. */
  readonly idFormat?: string;
  /** The text in the column that the user groups by: "" for a blank. */
  readonly group?: string;
  /** Undefined if the tape has no such view. */
  readonly origination?: Origination | Fault;
  readonly today?: Today | Fault | "paid off";
  /** As far as they can be read, even where a view has a fault. */
  readonly amount?: number;
  readonly balance?: number;
  /** Where this and the next three are undefined, the assumptions hold. */
  readonly paymentsPerYear?: number;
  readonly depreciation?: { readonly value: number; readonly unit: "month" | "year" };
  /** A fault here spoils only the expected loss. The default rate is for a year. */
  readonly defaultRate?: number | Fault;
  readonly saleDiscount?: number | Fault;
  readonly notes: readonly string[];
}

/** "title" is the header and what stands above it; "repeat" is a row of a loan that another row stands for. */
export type LeftOut = "blank" | "title" | "total" | "note" | "header" | "another table" | "repeat";
export type Row = Loan | { readonly kind: LeftOut };

/** What the tape gives for its loans. */
export interface Gives {
  readonly id: boolean;
  readonly origination: boolean;
  readonly today: boolean;
  /** Otherwise it has only LTVs, and shortfalls are shares of the value. */
  readonly amounts: boolean;
  readonly balance: boolean;
  readonly currentValue: boolean;
  readonly depreciation: boolean;
  readonly defaultRate: boolean;
  readonly saleDiscount: boolean;
  /** The header of the column that the user groups by. */
  readonly group?: string;
}

export interface RowReader {
  /** Takes every row of the table in turn, from its very top, as the survey did. */
  read(row: readonly unknown[]): Row;
}

/** What the reader needs to know of the assumptions. */
export interface Context {
  readonly periodsPerYear: number;
  readonly residuals?: unknown;
  readonly risk?: unknown;
}

export interface Reading {
  readonly headers: readonly string[];
  readonly lines: readonly Line[];
  readonly questions: readonly Question[];
  readonly gives: Gives;
  /** A few loans as they will be read. None while a question is open. */
  readonly firstLoans: readonly Loan[];
  /** Makes a reader for one pass. Undefined while a question is open. */
  readonly reader?: () => RowReader;
}
