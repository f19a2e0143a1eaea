// A book's totals in sentences, for the pane, the summary sheet and the command.
import { counted, moneyText, numberText, percentText } from "../text";
import type { LeftOutRows } from "./accounts";
import { MOST_NAMES } from "./groups";
import { missingRiskFigures } from "./loss";
import type { Book } from "./screening";

/** The parts that apply. */
export const present = (parts: readonly (string | false | null | undefined | 0)[]) => parts.filter(Boolean) as string[];

function verdictCounts({ all }: Book): string {
  const [notCovered, unreadable] = [all.notCovered ?? 0, all.withoutVerdict ?? 0];
  const covered = all.loans - notCovered - unreadable;
  return `${numberText(covered)} covered, ${numberText(notCovered)} not covered, ${numberText(unreadable)} unreadable`;
}

function todaySentence({ all }: Book): string {
  const { underWater, shareUnderWater, shortfallToday, balance } = all;
  if (underWater === null) return "No loan could be judged as it stands today.";
  if (shareUnderWater === null) return "Every loan is paid off.";
  const judged = all.loans - (all.paidOff ?? 0) - (all.notJudgedToday ?? 0);
  const share = `${percentText(shareUnderWater, 1)}${judged < all.loans ? ` of the ${numberText(judged)} judged` : ""}`;
  const count = `${counted(underWater, "loan")} (${share}) ${underWater === 1 ? "is" : "are"}`;
  const money =
    shortfallToday !== null && balance !== null
      ? `, with a shortfall of ${moneyText(shortfallToday)} in a book whose balance is ${moneyText(balance)}`
      : "";
  return `${count} under water today${money}.`;
}

function lossSentence({ all: { expectedLoss, lossRate, withoutLoss }, views }: Book): string | undefined {
  if (lossRate === null) return undefined;
  const share = `${percentText(lossRate)} of the ${views.today ? "balance" : "amount lent"}${withoutLoss ? " that was judged" : ""}`;
  const loss = expectedLoss === null ? share : `${moneyText(expectedLoss)}, or ${share}`;
  return `The expected loss ${views.today ? "from today" : "over the loans' life"} is ${loss}.`;
}

/** The answers that a reader wants first. */
export function headlines(book: Book): string[] {
  const { origination, today } = book.views;
  return present([
    `Screened ${counted(book.all.loans, "loan")}${origination ? `${today ? ". As written" : ""}: ${verdictCounts(book)}` : ""}.`,
    today && todaySentence(book),
    lossSentence(book),
  ]);
}

const LEFT_OUT_AS: Record<LeftOutRows["kind"], string> = {
  total: "totals",
  note: "notes",
  header: "repeated headers",
  "another table": "another table",
  repeat: "repeats of a loan",
};

function leftOutSentence({ kind, count, rows }: LeftOutRows): string {
  const more = count > rows.length ? ` and ${numberText(count - rows.length)} more` : "";
  return `Left out as ${LEFT_OUT_AS[kind]}: ${count === 1 ? "row" : "rows"} ${rows.join(", ")}${more}.`;
}

const WHY_NOT_JUDGED: Partial<Record<string, string>> = {
  "matured with a balance": "matured with a balance",
  "negative age": "with a negative age",
  "blank or unreadable figure": "with a blank or unreadable figure",
};

function notJudgedSentence({ statuses, views }: Book): string | undefined {
  const reasons = statuses.flatMap(({ status, loans, balance }) => {
    const why = WHY_NOT_JUDGED[status];
    return why ? `${counted(loans, "loan")} ${why}${balance === null ? "" : ` (balance ${moneyText(balance)})`}` : [];
  });
  const totals = `the shortfall${views.loss ? ", the expected loss" : ""} and the share under water`;
  return reasons.length > 0 ? `Not judged today, and so left out of ${totals}: ${reasons.join("; ")}.` : undefined;
}

function lossCaveat({ all, screen, reading, views }: Book): string | undefined {
  const missing = missingRiskFigures(screen, reading.gives);
  const isWanted = screen.assumptions.risk !== undefined || missing.length === 1;
  if (missing.length > 0)
    return isWanted ? `There is no expected loss without a ${missing.join(" and a ")}.` : undefined;
  const unjudged = (views.today ? all.notJudgedToday : all.withoutVerdict) ?? 0;
  const more = (all.withoutLoss ?? 0) - unjudged;
  if (more === 0) return undefined;
  return `The expected loss leaves out ${counted(more, unjudged > 0 ? "more loan" : "loan")}, for want of a default rate or a sale discount.`;
}

/** All that the totals leave out or rest on. */
export function caveats(book: Book): string[] {
  const { all, views, reading, groupings, emptyGroups } = book;
  const leavesOut = (total: string, loans: number | null, why: string) =>
    loans && `The ${total} out ${counted(loans, "loan")} ${why}.`;
  const verdictTotals = `totals as written${views.loss && !views.today ? " and the expected loss" : ""} leave`;
  return present([
    ...book.leftOut.map(leftOutSentence),
    all.paidOff && `Paid off, and counted apart: ${counted(all.paidOff, "loan")}.`,
    notJudgedSentence(book),
    leavesOut("balance leaves", all.withoutBalance, "whose balance is not known"),
    leavesOut(verdictTotals, all.withoutVerdict, "that could not be read"),
    leavesOut("amount leaves", all.withoutAmount, "whose amount is not known"),
    lossCaveat(book),
    views.today &&
      !reading.gives.balance &&
      "The tape has no current balances, so each is the scheduled one. Real balances can be far from schedule.",
    !views.money && "The tape has no amounts, so every asset counts as if it cost the same.",
    ...groupings.map(
      ({ by, ranksAll }) =>
        !ranksAll &&
        `"${by}" has over ${numberText(MOST_NAMES)} different values. Only the first ${numberText(MOST_NAMES)} are ranked; the rest are among the others.`,
    ),
    ...emptyGroups.map((name) => `No loan is in the group "${name}", so its own figures were not used.`),
  ]);
}

/** For the little room in the pane: the headlines, and the caveats that the user can act on there. */
export function bookSentence(book: Book): string {
  const urgent = present([...book.leftOut.map(leftOutSentence), lossCaveat(book)]);
  const more = caveats(book).length - urgent.length;
  return present([...headlines(book), ...urgent, more > 0 && `See ${counted(more, "caveat")} atop the summary.`]).join(
    " ",
  );
}
