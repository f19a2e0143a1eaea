// Reads a tape row by row: a loan, or a row that is no loan.
import { contentOf } from "../../../cells/cell";
import { numberIn } from "../../cell/number";
import { textOf } from "../../cell/text";
import { numberKindOf } from "../../column";
import { type Field, fieldOf, TAPE } from "../../fields/fields";
import { filledCells, headerKind, labelOf, MENTIONS_TOTAL, TOTAL } from "../../stages/find/rowKinds";
import type { SurveyedTable } from "../../stages/find/survey";
import type { Plan } from "../plan";
import type { Fault, LeftOut, Loan, Row, RowReader } from "../types";
import { LoanReader } from "./loan";

type Cells = readonly unknown[];

export class TapeReader implements RowReader {
  private readonly loans: LoanReader;
  private readonly id: number | undefined;
  private index = -1;
  /** The amounts so far, to know a totals row that has no label. */
  private sum = 0;
  private count = 0;
  private ended = false;

  /** `repeated` marks the rows that another row stands for. */
  constructor(
    private readonly tape: SurveyedTable,
    private readonly plan: Plan,
    group: number | undefined,
    private readonly repeated: Uint8Array | undefined,
  ) {
    this.loans = new LoanReader(plan, group);
    this.id = plan.sources.id?.column.index;
  }

  read(row: Cells): Row {
    if (++this.index < this.tape.firstRow) return { kind: "title" };
    const filled = filledCells(row);
    if (filled === 0) return { kind: "blank" };
    if (this.ended) return { kind: "another table" };
    if (this.repeated?.[this.index]) return { kind: "repeat" };
    const loan = this.loans.read(row);
    const other = this.isTotal(row, loan) ? "total" : this.wordingKind(row, filled);
    this.ended = other === "another table";
    if (other) return { kind: other };
    this.sum += loan.amount ?? loan.balance ?? 0;
    this.count++;
    return this.overruns(row) ? spoiled(loan) : loan;
  }

  /** In a text file, a separator inside a cell has moved the others out of their columns. */
  private overruns(row: Cells): boolean {
    const { names, firstRow } = this.tape;
    return (
      firstRow > 0 &&
      row.length > names.length &&
      filledCells(row.slice(names.length)) > 0 &&
      row.every((cell) => cell === null || typeof cell === "string")
    );
  }

  private lacksId(row: Cells): boolean {
    return this.id !== undefined && contentOf(row[this.id]) === null;
  }

  private hasAny(row: Cells, fields: readonly Field[]): boolean {
    return fields.some((field) => {
      const source = this.plan.sources[field];
      return source && numberIn(row[source.column.index], numberKindOf(fieldOf(field).kind));
    });
  }

  /** A label that is just a word for a total is enough. A sum, or a label that only mentions one, needs a second sign. */
  private isTotal(row: Cells, loan: Loan): boolean {
    const { id } = this;
    const label = labelOf(row, this.tape.gradeColumns);
    // A lender may be called Total, but its loans then have ids of their own.
    const hasOwnId = id !== undefined && !this.lacksId(row) && contentOf(row[id]) !== label;
    if (!hasOwnId && TOTAL.test(label)) return true;

    const isSum = this.count > 1 && Math.abs((loan.amount ?? loan.balance ?? NaN) / this.sum - 1) < 1e-6;
    const mentionsTotal = !hasOwnId && MENTIONS_TOTAL.test(label);
    if (!isSum && !mentionsTotal) return false;
    const hasNoTerms = !this.hasAny(row, ["apr", "term", "remaining"]);
    // Among the first few loans, one can equal the sum of the others by chance.
    return mentionsTotal ? isSum || hasNoTerms : hasNoTerms || this.lacksId(row) || this.count >= 5;
  }

  /** What a row is that has none of a loan's figures, unless it is a loan that lacks them all. */
  private wordingKind(row: Cells, filled: number): LeftOut | undefined {
    if (filled > 1) return headerKind(TAPE, row, this.tape.names);
    if (this.hasAny(row, this.plan.inputs)) return undefined;
    // A lone id is a loan whose figures are missing. A lone sentence or rule is not.
    const { id } = this;
    const isLoneId = id !== undefined && !this.lacksId(row) && !/\s.*\s|:|^[\p{P}\p{S}]+$/u.test(textOf(row[id]));
    return isLoneId ? undefined : "note";
  }
}

function spoiled(loan: Loan): Loan {
  const fault: Fault = { causes: [{ code: "too-many-cells" }] };
  const { origination, today } = loan;
  return {
    ...loan,
    origination: origination && fault,
    today: today && fault,
    amount: undefined,
    balance: undefined,
    notes: [],
  };
}
