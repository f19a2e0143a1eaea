// A book on a page or two, for a credit committee.
import { assumptionLines, casesSentence, readingFacts } from "../../analysis/book/basis";
import { caveatsOf, caveatText } from "../../analysis/book/caveats";
import type { Book } from "../../analysis/book/screening";
import { headlines } from "../../analysis/book/wording";
import { present } from "../../analysis/text";
import { columnOf, within } from "../address";
import { HEADING, LINES, moneyWidth, NOTE, PERCENT, SUBHEADER, TITLE, WHOLE } from "../look";
import type { Area, Report } from "../report";
import { idFormatOf, textWidth } from "./formats";
import { Page } from "./page";
import { groupTable, headlineTable, LEAST_COLUMNS, statusTable, verdictTable, worstTable } from "./summaryTables";

export interface TapeOrigin {
  /** Such as Tape!A3:E13. */
  readonly name: string;
  /** Such as 2026-01-31. */
  readonly date: string;
}

/** The chart stands beside the headline figures. */
const [CHART_COLUMN, LEAST_CHART_ROWS] = [3, 15];

function widthsOf(book: Book): number[] {
  const { all, groupings, worst } = book;
  const names = [
    ...groupings.flatMap(({ groups }) => groups.map(({ name }) => name)),
    ...worst.map(({ id }) => `${id}`),
  ];
  const largest = Math.max(...[all.amount, all.balance, all.stress.peakShortfall].map((sum) => sum ?? 0));
  // The summary shows no cents.
  const figure = moneyWidth(largest / 100, 72);
  const columns = Math.max(LEAST_COLUMNS, groupTable(book, groupings[0]).columns.length);
  const longest = Math.max(...names.map((name) => name.length));
  return [textWidth(longest, 174, 260), ...Array<number>(columns - 1).fill(figure)];
}

/** Its points stand to the right of the page. */
function addChart({ layout, widths }: Page, area: Area, { shortfallByMonth: { base, stress }, views }: Book): void {
  const left = widths.length + 1;
  const months = Math.max(12, base.length, stress.length) + 1;
  const rows = Array.from({ length: months }, (_, month) => [month, base[month] ?? 0, stress[month] ?? 0]);
  const since = views.today ? "from today" : "since origination";
  const title = `${views.money ? "Shortfall" : "Mean shortfall, as a share of cost,"} by month ${since}`;
  const numberFormat = views.money ? WHOLE : PERCENT;
  layout.cell(area.row, left, title, HEADING);
  layout.table(area.row + 1, left, [["Month", "Base case", "Stress case"]], SUBHEADER);
  const points = layout.table(area.row + 2, left, rows, NOTE);
  layout.style(within(points, 0, 1, months, 2), { numberFormat });
  layout.size(left, 45, widths[1], widths[1]);
  const x = columnOf(points, 0);
  layout.chart({
    title,
    area,
    x: { title: `Months ${since}, if all pay on time`, numberFormat: "0" },
    y: { title: "Shortfall", numberFormat },
    series: [
      { name: "Base case", x, y: columnOf(points, 1), color: LINES.value },
      { name: "Stress case", x, y: columnOf(points, 2), color: LINES.balance, dashed: true },
    ],
  });
}

function addHeadlines(page: Page, book: Book): void {
  const top = page.row + 1;
  const table = headlineTable(book);
  const body = page.table(table);
  table.items.forEach(({ format }, row) => page.layout.style(within(body, row, 1, 1, 2), { numberFormat: format }));
  if (book.views.today) page.table(statusTable(book));
  page.skip(Math.max(0, top + LEAST_CHART_ROWS - page.row));
  addChart(page, page.layout.area(top, CHART_COLUMN, page.row - top, page.widths.length - CHART_COLUMN), book);
}

function addWorst(page: Page, book: Book): void {
  if (book.worst.length === 0) return;
  const body = page.table(worstTable(book));
  book.worst.forEach((loan, row) => page.layout.style(within(body, row, 0), { numberFormat: idFormatOf(loan) }));
}

function legend({ views }: Book): string {
  return present([
    "A blank figure is not known, and a loan's note in the list says why.",
    views.today &&
      "A loan is under water when its balance is above its collateral's value; shares are of the loans judged.",
    views.origination &&
      "A covered loan met the policy as it was written; a peak shortfall is the largest over its life, whatever the policy allows.",
    views.origination &&
      'In the list, a critical APR of "all" is the number 1 and "none" is -1; headroom is that less the APR.',
  ]).join(" ");
}

export function summaryReport(book: Book, origin: TapeOrigin): Report {
  const page = new Page(widthsOf(book));
  page.sentence("Loan book summary", TITLE);
  page.sentence(`From ${origin.name}, screened on ${origin.date}. Plain values, which do not follow the tape.`, NOTE);
  const [counts, ...answers] = headlines(book);
  page.sentence(answers.length > 0 && book.views.today ? answers.join(" ") : [counts, ...answers].join(" "), HEADING);
  const warnings = caveatsOf(book).map(caveatText);
  page.sentence(casesSentence(book), NOTE);
  if (warnings.length > 0) page.sentence(warnings.join(" "));

  addHeadlines(page, book);
  for (const grouping of book.groupings) page.table(groupTable(book, grouping));
  addWorst(page, book);
  if (book.views.origination) page.table(verdictTable(book));
  page.facts("Assumptions", assumptionLines(book));
  page.facts("How the tape was read", readingFacts(book.lines));
  page.skip();
  page.sentence(legend(book), NOTE);
  page.finish();
  return page.layout.report("Loan summary");
}
