// The summary's tables. Each leaves out the columns and rows that cannot apply to the book.
import type { StatusLine, VerdictFigures, VerdictLine } from "../../analysis/book/accounts";
import { appliesTo, LOAN_COLUMNS } from "../../analysis/book/columns";
import type { Group, Grouping } from "../../analysis/book/groups";
import type { ScreenedLoan } from "../../analysis/book/loan";
import type { Book } from "../../analysis/book/screening";
import type { CaseFigures } from "../../analysis/book/tally";
import { capitalised, counted, present } from "../../analysis/text";
import { PERCENT, WHOLE } from "../look";
import { NUMBER_FORMATS } from "./formats";
import type { PageColumn, PageTable } from "./page";

const SHARE = "0.0%";
/** The page is at least this wide, so a table with fewer columns has room for more. */
export const LEAST_COLUMNS = 9;

export interface Headline {
  readonly label: string;
  readonly format: string;
  readonly base: number | null;
  readonly stress: number | null;
}

export function headlineTable({ all, views: { origination, today, loss, money } }: Book): PageTable<Headline> {
  const inBoth = (label: string, format: string, key: keyof CaseFigures): Headline => ({
    label,
    format,
    base: all[key],
    stress: all.stress[key],
  });
  const lent = today ? "balance" : "amount";
  const items = present<Headline>([
    { label: "Loans", format: WHOLE, base: all.loans, stress: all.loans },
    money && { label: capitalised(lent), format: WHOLE, base: all[lent], stress: all[lent] },
    today && inBoth("Loans under water", WHOLE, "underWater"),
    today && inBoth("Share under water", SHARE, "shareUnderWater"),
    today && money && inBoth("Balance under water", WHOLE, "balanceUnderWater"),
    today && money && inBoth("Shortfall today", WHOLE, "shortfallToday"),
    !today && inBoth("Loans not covered", WHOLE, "notCovered"),
    !today && inBoth("Share not covered", SHARE, "shareNotCovered"),
    !today && money && inBoth("Peak shortfalls", WHOLE, "peakShortfall"),
    loss && money && inBoth("Expected loss", WHOLE, "expectedLoss"),
    loss && inBoth(`Loss rate, of the ${lent}`, PERCENT, "lossRate"),
    today && origination && inBoth("Not covered as written", SHARE, "shareNotCovered"),
  ]);
  const columns: PageColumn<Headline>[] = [
    { label: "", of: ({ label }) => label },
    { label: "Base case", format: WHOLE, of: ({ base }) => base },
    { label: "Stress case", format: WHOLE, of: ({ stress }) => stress },
  ];
  return { title: today ? "The book today" : "The book as written", columns, items, span: columns.length };
}

type StatusItem = Omit<StatusLine, "status"> & { readonly status: string };

export function statusTable({ all, statuses, views }: Book): PageTable<StatusItem> {
  return {
    title: "Where each loan stands",
    columns: present<PageColumn<StatusItem>>([
      { label: "", of: ({ status }) => capitalised(status) },
      { label: "Loans", format: WHOLE, of: ({ loans }) => loans },
      views.money && { label: "Balance", format: WHOLE, of: ({ balance }) => balance },
    ]),
    items: [...statuses, { status: "all loans", loans: all.loans, balance: all.balance }],
    hasTotal: true,
    span: 3,
  };
}

export function groupTable(
  { all, views, ranking }: Book,
  { by, isRanked, groups, others }: Grouping,
): PageTable<Group> {
  const { origination, today, loss, money } = views;
  const figure = (label: string, format: string, key: Exclude<keyof Group, "stress">) => ({
    label,
    format,
    of: (group: Group) => group[key],
  });
  const columns = present<PageColumn<Group>>([
    { label: "", of: ({ name }) => name },
    figure("Loans", WHOLE, "loans"),
    Boolean(all.paidOff) && figure("Paid off", WHOLE, "paidOff"),
    Boolean(all.notJudgedToday) && figure("Not judged", WHOLE, "notJudgedToday"),
    !today && Boolean(all.withoutVerdict) && figure("Unreadable", WHOLE, "withoutVerdict"),
    money && (today ? figure("Balance", WHOLE, "balance") : figure("Amount", WHOLE, "amount")),
    today && figure("Under water", WHOLE, "underWater"),
    today && figure("Share under water", SHARE, "shareUnderWater"),
    today && money && figure("Shortfall today", WHOLE, "shortfallToday"),
    !today && figure("Not covered", WHOLE, "notCovered"),
    !today && figure("Share not covered", SHARE, "shareNotCovered"),
    !today && money && figure("Peak shortfalls", WHOLE, "peakShortfall"),
    loss && money && figure("Expected loss", WHOLE, "expectedLoss"),
    loss && figure("Loss rate", PERCENT, "lossRate"),
  ]);
  const extras = present<PageColumn<Group>>([
    loss && money && { label: "Stress expected loss", format: WHOLE, of: ({ stress }) => stress.expectedLoss },
    today && origination && figure("Not covered as written", SHARE, "shareNotCovered"),
    today && money && { label: "Stress shortfall", format: WHOLE, of: ({ stress }) => stress.shortfallToday },
    !today && { label: "Stress not covered", format: WHOLE, of: ({ stress }) => stress.notCovered },
    !today && money && { label: "Stress shortfalls", format: WHOLE, of: ({ stress }) => stress.peakShortfall },
  ]);
  return {
    title: `By ${by}${isRanked ? `: worst first, by ${ranking.groupsBy}` : ""}`,
    columns: [...columns, ...extras.slice(0, Math.max(0, LEAST_COLUMNS - columns.length))],
    items: [...groups, ...(others ? [others] : []), { ...all, name: "All loans" }],
    hasTotal: true,
  };
}

const WORST_KEYS = {
  today: ["balance", "value_today", "ltv_today", "shortfall_today", "months_to_surface", "expected_loss"],
  written: ["amount", "ltv", "apr", "months", "shortfall", "expected_loss", "shortfall_share"],
};

export function worstTable({ worst, views, ranking }: Book): PageTable<ScreenedLoan> {
  const keys = [...WORST_KEYS[views.today ? "today" : "written"], "loss_rate"];
  const figures = keys
    .flatMap((key) =>
      LOAN_COLUMNS.filter((column) => column.key === key && appliesTo({ ...views, ownMoney: views.money }, column)),
    )
    .slice(0, 6)
    .map(({ label, kind, of }) => ({ label, of, format: kind === "money" ? WHOLE : NUMBER_FORMATS[kind] }));
  const hasIds = views.known.has("id");
  const nameOf = ({ id, sourceRow }: ScreenedLoan) => (hasIds && id !== null ? id : `Row ${sourceRow}`);
  return {
    title: `The ${worst.length === 1 ? "worst loan" : counted(worst.length, "worst loan")}, by ${ranking.loansBy}`,
    columns: [{ label: hasIds ? "Id" : "Source row", of: nameOf }, ...figures],
    remark: views.group ? { label: "Group", of: ({ group }) => group?.slice(0, 100) || "(blank)" } : undefined,
    items: worst,
  };
}

type VerdictItem = Omit<VerdictLine, "verdict"> & { readonly verdict: string };

export function verdictTable({ all, verdicts, views }: Book): PageTable<VerdictItem> {
  const inCase = (name: (label: string) => string, of: (line: VerdictItem) => VerdictFigures) =>
    present<PageColumn<VerdictItem>>([
      { label: name("loans"), format: WHOLE, of: (line) => of(line).loans },
      { label: name("share"), format: SHARE, of: (line) => of(line).loans / all.loans },
      views.money && { label: name("amount"), format: WHOLE, of: (line) => of(line).amount },
      views.money && { label: name("peak shortfalls"), format: WHOLE, of: (line) => of(line).peakShortfall },
    ]);
  const total = ({ peakShortfall }: CaseFigures) => ({ loans: all.loans, amount: all.amount, peakShortfall });
  return {
    title: "As written: by verdict under the policy",
    columns: [
      { label: "", of: ({ verdict }) => capitalised(verdict) },
      ...inCase(capitalised, (line) => line),
      ...inCase(
        (label) => `Stress ${label}`,
        (line) => line.stress,
      ),
    ],
    items: [...verdicts, { verdict: "all loans", ...total(all), stress: total(all.stress) }],
    hasTotal: true,
  };
}
