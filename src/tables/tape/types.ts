// A tape's rows as the reader gives them.
import type { Field } from "../fields/fields";
import type { ReadingNote } from "../notes";
import type { Reading } from "../reading";
import type { Figure } from "./loans/figure";

/** Why a view of a loan cannot be had. */
export interface Fault<Cause = ReadingNote> {
  readonly causes: readonly Cause[];
}

export const isFault = (view: object): view is Fault<unknown> => "causes" in view;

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
  /** The figures that are shown as they were read. */
  readonly listed?: Partial<Record<Field, number>>;
  readonly notes: readonly ReadingNote[];
}

/** "title" is the header and what stands above it; "repeat" is a row of a loan that another row stands for. */
export type LeftOut = "blank" | "title" | "total" | "note" | "header" | "another table" | "repeat";
export type Row = Loan | { readonly kind: LeftOut };

/** What the tape gives for its loans. */
export interface AvailableFields {
  /** The figures that it has, or that can be worked out. */
  readonly known: ReadonlySet<Figure>;
  /** The views of a loan that those allow. */
  readonly origination: boolean;
  readonly today: boolean;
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

/** Its result makes a reader for one pass over the rows. */
export interface TapeReading extends Reading<() => RowReader> {
  readonly available: AvailableFields;
  /** A few loans as they will be read. None while a question is open. */
  readonly firstLoans: readonly Loan[];
}
