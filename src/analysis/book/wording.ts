// A book's totals in sentences, for the pane, the summary sheet and the command.
import { counted, moneyText, numberText, percentText, present } from "../text";
import { type Caveat, caveatsOf, caveatText } from "./caveats";
import type { Book } from "./screening";

function verdictCounts({ all }: Book): string {
  const [notCovered, unreadable] = [all.notCovered ?? 0, all.withoutVerdict ?? 0];
  const covered = all.loans - notCovered - unreadable;
  return `${numberText(covered)} covered, ${numberText(notCovered)} not covered, ${numberText(unreadable)} unreadable`;
}

function todaySentence({ all }: Book): string {
  const { underWater, shareUnderWater, shortfallToday, balance } = all;
  if (underWater === null) return "No loan could be judged as it stands today.";
  if (shareUnderWater === null) return "Every loan is closed.";
  const judged = all.loans - (all.paidOff ?? 0) - (all.chargedOff ?? 0) - (all.notJudgedToday ?? 0);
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

const URGENT: readonly Caveat["code"][] = ["unmatched-total", "left-out", "no-loss", "loss-leaves-out"];

/** For the little room in the pane: the headlines, and the caveats that the user can act on there. */
export function bookSentence(book: Book): string {
  const all = caveatsOf(book);
  const urgent = all.filter(({ code }) => URGENT.includes(code));
  const more = all.length - urgent.length;
  return present([
    ...headlines(book),
    ...urgent.map(caveatText),
    more > 0 && `See ${counted(more, "caveat")} atop the summary.`,
  ]).join(" ");
}
