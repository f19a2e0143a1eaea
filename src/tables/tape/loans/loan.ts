// A row's figures as a loan: as it was written, and as it stands today.
import { contentOf, ErrorCell, show } from "../../../cells/cell";
import { tidy } from "../../../core/ranges";
import { numberFormatOf } from "../../figure";
import { says } from "../names/name";
import type { Plan, Source } from "../plan";
import type { Fault, Id, Loan, Origination, Today } from "../types";
import { applies, asText } from "../wordCells";
import { causesOf, type Worked, workerOf } from "./figures";
import type { Figure } from "./ways";
import { ratioOf } from "./witness";

type Row = readonly unknown[];

/** A payment this far below the formula's may hide a balloon. */
const LOW_PAYMENT = 0.9;

const ORIGINATION: Figure[] = [
  "amount",
  "value",
  "ltv",
  "apr",
  "term",
  "frequency",
  "balloon-share",
  "deferral",
  "depreciation",
];

function faultIn(worked: Worked, figures: readonly Figure[]): Fault | undefined {
  const causes = causesOf(worked, figures);
  return causes && { cause: causes.join("; ") };
}

const ifRead = (value: number) => (Number.isNaN(value) ? undefined : value);
const monthsText = (months: number) => `${Number(months.toFixed(1))} ${Math.abs(months) === 1 ? "month" : "months"}`;

function idOf(cell: unknown): Id {
  if (typeof cell === "string") return cell;
  const content = contentOf(cell);
  return content instanceof ErrorCell ? content.text : content;
}

export class LoanReader {
  private readonly work;
  private readonly paymentRatio;
  private readonly hasBalloon: boolean;
  /** What the view of today rests on. */
  private readonly todayFigures: readonly Figure[];

  constructor(
    private readonly plan: Plan,
    private readonly group: number | undefined,
  ) {
    const { known } = plan;
    this.work = workerOf(plan);
    this.paymentRatio = ratioOf("payment", plan);
    this.hasBalloon = known.has("balloon-share") || known.has("balloon-money");
    this.todayFigures = [
      ...(known.has("balance") ? (["balance"] as const) : [...ORIGINATION, "age" as const]),
      ...(known.has("current-value") ? (["current-value"] as const) : (["value", "age"] as const)),
      ...(["remaining", "frequency", "balloon-money", "depreciation"] as const),
      known.has("current-apr") ? "current-apr" : "apr",
    ];
  }

  read(row: Row): Loan {
    const { plan, group } = this;
    const { sources } = plan;
    const worked = this.work(row);
    const { figures, notes } = worked;
    this.addNotes(row, worked);
    const idCell = sources.id ? row[sources.id.column.index] : null;
    const depreciation = ifRead(figures.depreciation);
    return {
      kind: "loan",
      id: idOf(idCell),
      idFormat: numberFormatOf(idCell),
      group: group === undefined ? undefined : asText(row[group]),
      origination: plan.origination ? (faultIn(worked, ORIGINATION) ?? this.originationOf(worked)) : undefined,
      today: plan.today ? this.todayOf(worked) : undefined,
      amount: ifRead(figures.amount),
      balance: ifRead(figures.balance),
      paymentsPerYear: sources.frequency || plan.isPerYearImplied ? ifRead(figures.frequency) : undefined,
      depreciation:
        depreciation === undefined
          ? undefined
          : { value: depreciation, unit: sources.depreciation?.unit.period === "yearly" ? "year" : "month" },
      defaultRate: sources["default-rate"] && (faultIn(worked, ["default-rate"]) ?? figures["default-rate"]),
      saleDiscount: sources["sale-discount"] && (faultIn(worked, ["sale-discount"]) ?? figures["sale-discount"]),
      notes,
    };
  }

  private addNotes(row: Row, worked: Worked): void {
    const { figures, notes, causes } = worked;
    const { "interest-only": interestOnly, deferral } = this.plan.sources;
    if (interestOnly) this.noteInterestOnly(row, worked, interestOnly);
    if (figures.deferral > 0 && deferral && says(deferral.column.name, "interestOnly")) {
      notes.push(
        `interest only for ${monthsText(figures.deferral)}, screened as a deferral, which overstates the balance`,
      );
    }
    const ageless = causes["asset-age-then"] ?? (figures.age >= 0 ? causes["asset-age-now"] : undefined);
    if (ageless) notes.push(`the asset's own age was not used: ${ageless.join("; ")}`);
    const ratio = this.paymentRatio?.(row, figures) ?? NaN;
    if (ratio < LOW_PAYMENT) {
      notes.push(
        `the payment is ${Math.round((1 - ratio) * 100)}% below what the loan's terms imply, so it may have a balloon`,
      );
    }
  }

  /** Interest only to the end is a balloon of the whole amount. The model cannot express a shorter time. */
  private noteInterestOnly(
    row: Row,
    { figures, notes }: Worked,
    { column, cell = row[column.index] as string }: Source,
  ): void {
    const months = column.holds("time") ? figures["interest-only"] : NaN;
    if (months >= figures.term) {
      figures["balloon-share"] = 1;
      figures["balloon-money"] = figures.amount;
      notes.push("interest only throughout, screened as a balloon of the whole amount");
    } else if (applies(cell)) {
      const stated = months > 0 ? `for ${monthsText(months)}` : `(${column.shown} is ${show(contentOf(cell))})`;
      notes.push(`interest only ${stated}, which the model leaves out: the real balance is higher`);
    }
  }

  private originationOf({ figures }: Worked): Origination {
    const balloon = Math.min(1, figures["balloon-share"]);
    return {
      amount: ifRead(figures.amount),
      value: ifRead(figures.value),
      ltv: figures.ltv,
      apr: figures.apr,
      months: tidy(figures.term),
      balloon: this.hasBalloon || balloon > 0 ? balloon : undefined,
      deferralMonths: ifRead(figures.deferral),
      assetAgeMonths: ifRead(figures["asset-age-then"]),
    };
  }

  private todayOf(worked: Worked): Today | Fault | "paid off" {
    const { age, remaining, balance, "balloon-money": balloon } = worked.figures;
    const { figures } = worked;
    if (balance === 0) return "paid off";
    const fault = faultIn(worked, this.todayFigures);
    if (fault) return fault;
    if (age < 0) return { cause: `the age is negative (${monthsText(age)})`, kind: "negative age" };
    if (remaining <= 0 && balance > 0)
      return { cause: "the loan has matured, but still has a balance", kind: "matured" };
    if (remaining <= 0) {
      worked.notes.push("counted as paid off, since its term has run out");
      return "paid off";
    }
    return {
      age: ifRead(age),
      remainingMonths: remaining,
      balance: ifRead(balance),
      value: ifRead(figures["current-value"]),
      originalValue: ifRead(figures.value),
      apr: ifRead(figures["current-apr"]) ?? figures.apr,
      balloonAmount: this.hasBalloon || balloon > 0 ? balloon : undefined,
      assetAgeMonths: ifRead(figures["asset-age-now"]),
    };
  }
}
