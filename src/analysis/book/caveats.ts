// All that a book's totals leave out or rest on, as codes with figures, and their words.
import { listed } from "../../core/lists";
import { type NoteOf, wordedBy } from "../../tables/notes";
import { counted, moneyText, numberText, present } from "../text";
import type { LeftOutRows, StatusLine } from "./accounts";
import { type GroupRisk, RISK_FIGURES } from "./assumed";
import { MOST_NAMES } from "./groups";
import type { Status } from "./loan";
import { missingRiskFigures } from "./loss";
import type { Book } from "./screening";

const LEFT_OUT_AS: Record<LeftOutRows["kind"], string> = {
  total: "totals",
  note: "notes",
  header: "repeated headers",
  "another table": "another table",
  repeat: "repeats of a loan",
};

const WHY_NOT_JUDGED: Partial<Record<Status, string>> = {
  "matured with a balance": "matured with a balance",
  "negative age": "with a negative age",
  "blank or unreadable figure": "with a blank or unreadable figure",
};

interface Loans {
  readonly loans: number;
}

const CAVEATS = {
  "left-out": ({ kind, count, rows }: LeftOutRows) =>
    `Left out as ${LEFT_OUT_AS[kind]}: ${count === 1 ? "row" : "rows"} ${rows.join(", ")}${count > rows.length ? ` and ${numberText(count - rows.length)} more` : ""}.`,
  "paid-off": ({ loans }: Loans) => `Paid off, and counted apart: ${counted(loans, "loan")}.`,
  "not-judged": ({ lines, hasLoss }: { lines: readonly StatusLine[]; hasLoss: boolean }) => {
    const reasons = lines.map(
      ({ status, loans, balance }) =>
        `${counted(loans, "loan")} ${WHY_NOT_JUDGED[status]}${balance === null ? "" : ` (balance ${moneyText(balance)})`}`,
    );
    const totals = `the shortfall${hasLoss ? ", the expected loss" : ""} and the share under water`;
    return `Not judged today, and so left out of ${totals}: ${reasons.join("; ")}.`;
  },
  "no-balance": ({ loans }: Loans) => `The balance leaves out ${counted(loans, "loan")} whose balance is not known.`,
  "no-verdict": ({ loans, hasLoss }: Loans & { hasLoss: boolean }) =>
    `The totals as written${hasLoss ? " and the expected loss" : ""} leave out ${counted(loans, "loan")} that could not be read.`,
  "no-amount": ({ loans }: Loans) => `The amount leaves out ${counted(loans, "loan")} whose amount is not known.`,
  "no-loss": ({ missing }: { missing: readonly (keyof GroupRisk)[] }) =>
    `There is no expected loss without ${listed(missing.map((key) => `a ${RISK_FIGURES[key].name}`))}.`,
  "loss-leaves-out": ({ loans, areMore }: Loans & { areMore: boolean }) =>
    `The expected loss leaves out ${counted(loans, areMore ? "more loan" : "loan")}, for want of a default rate or a sale discount.`,
  "scheduled-balances": () =>
    "The tape has no current balances, so each is the scheduled one. Real balances can be far from schedule.",
  "no-amounts": () => "The tape has no amounts, so every asset counts as if it cost the same.",
  "too-many-groups": ({ by }: { by: string }) =>
    `"${by}" has over ${numberText(MOST_NAMES)} different values. Only the first ${numberText(MOST_NAMES)} are ranked; the rest are among the others.`,
  "empty-group": ({ name }: { name: string }) => `No loan is in the group "${name}", so its own figures were not used.`,
};

export type Caveat = NoteOf<typeof CAVEATS>;
export const caveatText = wordedBy(CAVEATS);

function lossCaveat({ all, assumed, views }: Book): Caveat | false {
  const missing = missingRiskFigures(assumed, views);
  const isWanted = assumed.assumptions.risk !== undefined || missing.length === 1;
  if (missing.length > 0) return isWanted && { code: "no-loss", missing };
  const unjudged = (views.today ? all.notJudgedToday : all.withoutVerdict) ?? 0;
  const loans = (all.withoutLoss ?? 0) - unjudged;
  return loans !== 0 && { code: "loss-leaves-out", loans, areMore: unjudged > 0 };
}

export function caveatsOf(book: Book): Caveat[] {
  const { all, views } = book;
  const unjudged = book.statuses.filter(({ status }) => status in WHY_NOT_JUDGED);
  return present<Caveat>([
    ...book.leftOut.map((rows) => ({ code: "left-out" as const, ...rows })),
    all.paidOff && { code: "paid-off", loans: all.paidOff },
    unjudged.length > 0 && { code: "not-judged", lines: unjudged, hasLoss: views.loss },
    all.withoutBalance && { code: "no-balance", loans: all.withoutBalance },
    all.withoutVerdict && { code: "no-verdict", loans: all.withoutVerdict, hasLoss: views.loss && !views.today },
    all.withoutAmount && { code: "no-amount", loans: all.withoutAmount },
    lossCaveat(book),
    views.today && !views.known.has("balance") && { code: "scheduled-balances" },
    !views.money && { code: "no-amounts" },
    ...book.groupings.map(({ by, ranksAll }) => !ranksAll && { code: "too-many-groups" as const, by }),
    ...book.emptyGroups.map((name) => ({ code: "empty-group" as const, name })),
  ]);
}
