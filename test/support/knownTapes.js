// A known book, written out with a mix of the troubles that real tapes have.
import fc from "fast-check";
import { cents, dice, knownBook, sum, trueTotals } from "./knownBooks";
import { columnsOf, statusWords } from "./knownColumns";

/** The troubles that only the lender can settle, each with the topic of its question. */
export const DOUBTS = {
  "unknown statuses": "status",
  currencies: "currencies",
  "unearned interest": "unearned-interest",
  "table above": "tables",
  "table below": "tables",
};
const OF_LAYOUT = [
  "titles",
  "labelled subtotals",
  "bare subtotals",
  "averages",
  "grand total",
  "repeated headers",
  "notes",
  "blank rows",
  "merged groups",
  "accounting zeros",
  "stacked months",
  "filing date",
];
const OF_LOANS = [
  "statuses",
  "days past due",
  "flags",
  "ABS-EE",
  "closed loans",
  "matured loans",
  "original values",
  "extensions",
  "dated values",
  "zero values",
  "shared assets",
  "several assets",
];
const IMPLIES = {
  "unknown statuses": ["statuses"],
  extensions: ["original values"],
  "ABS-EE": ["original values", "days past due", "flags"],
};
const RULES_OUT = {
  "ABS-EE": [
    "statuses",
    "unknown statuses",
    "currencies",
    "unearned interest",
    "several assets",
    "merged groups",
    "accounting zeros",
  ],
  "original values": ["dated values", "zero values", "shared assets"],
  // Dollar signs would contradict the column of currencies.
  currencies: ["accounting zeros"],
};

function consistent(chosen) {
  const implied = [...chosen, ...chosen.flatMap((trouble) => IMPLIES[trouble] ?? [])];
  const ruledOut = implied.flatMap((trouble) => RULES_OUT[trouble] ?? []);
  return [...new Set(implied)].filter((trouble) => !ruledOut.includes(trouble));
}

export const mixes = fc.record({
  troubles: fc
    .tuple(
      fc.subarray(OF_LAYOUT, { maxLength: 6 }),
      fc.subarray(OF_LOANS, { maxLength: 6 }),
      fc.oneof(fc.constant([]), fc.subarray(Object.keys(DOUBTS), { maxLength: 3 })),
    )
    .map((lists) => lists.flat()),
  size: fc.integer({ min: 6, max: 24 }),
  seed: fc.noShrink(fc.noBias(fc.integer({ min: 1, max: 2 ** 31 - 2 }))),
});

const shown = (column, cell) => (column.format ? column.format(cell) : cell);

function totalRow(columns, entries, label, hasAverages) {
  const labelled = columns.find(({ role }) => role === label.under);
  return columns.map((column) => {
    if (column === labelled) return label.text;
    const total = () => sum(entries, (entry) => parseFloat(column.cell(...entry)));
    if (column.role === "sum") return shown(column, cents(total()));
    if (column.role !== "mean" || !hasAverages) return null;
    const mean = Number((total() / entries.length).toPrecision(3));
    return typeof column.cell(...entries[0]) === "string" ? `${mean}%` : mean;
  });
}

/** A header and its rows. `months` holds the loans of each month, oldest first. */
function table(columns, months, has, { pick, chance }) {
  const header = columns.map((column) => column.header);
  const under = columns.some(({ role }) => role === "group") ? pick(["id", "group"]) : "id";
  const labelOf = pick([(group) => `${group} Total`, () => "Subtotal", (group) => `Total for ${group}`]);
  const rows = [header];
  months.forEach((loans, index) => {
    const entries = loans.flatMap((loan) => loan.assets.map((asset) => [loan, asset, months.length - 1 - index]));
    for (const group of new Set(loans.map((loan) => loan.group))) {
      if (has("repeated headers") && rows.length > 1) rows.push(header);
      const members = entries.filter(([loan]) => loan.group === group);
      members.forEach((entry, place) => {
        const isMerged = ({ role }) => role === "group" && place > 0 && has("merged groups");
        rows.push(columns.map((column) => (isMerged(column) ? null : shown(column, column.cell(...entry)))));
      });
      if (has("labelled subtotals"))
        rows.push(totalRow(columns, members, { under, text: labelOf(group) }, has("averages")));
      else if (has("bare subtotals")) rows.push(totalRow(columns, members, { under, text: null }, has("averages")));
      if (has("notes") && chance(0.5))
        rows.push([pick(["* Values are from the guide", "Continued on next page", "Page 2 of 3"])]);
      if (has("blank rows")) rows.push([]);
    }
    if (has("grand total"))
      rows.push(
        totalRow(columns, entries, { under, text: pick(["Grand Total", "TOTAL", "Report Totals:"]) }, has("averages")),
      );
  });
  return rows;
}

/** The rows of a tape, what is true of it, and the answers that its lender would give. */
export function knownTape({ troubles: chosen, size, seed }) {
  const troubles = consistent(chosen);
  const has = (trouble) => troubles.includes(trouble);
  const random = dice(seed);
  const { loans, left } = knownBook(size, has, random);
  const groupSize = random.whole(2, 8);
  for (const loan of [...loans, ...left])
    loan.group = `${"ABCDEFGHIJKLM"[Math.floor(loan.number / groupSize)]}. Hill Motors`;
  const words = statusWords(has, random);
  const columns = columnsOf(has, words, random);

  const above = has("table above") ? loans.slice(0, 2) : [];
  const below = has("table below") ? loans.slice(-2) : [];
  const main = loans.slice(above.length, size - below.length);
  const otherTable = (some) => table(columns.toReversed(), [some], () => false, random);
  const rows = [
    ...(has("titles")
      ? [["Hillside Credit Union"], [random.pick(["Loan trial balance", "Portfolio at 30 June 2026"])], []]
      : []),
    ...(above.length ? [...otherTable(above), []] : []),
    ...table(columns, has("stacked months") ? [[...main, ...left], main] : [main], has, random),
    ...(below.length ? [[], ...otherTable(below)] : []),
    ...(has("notes") ? [["Source: loan system. For internal use."]] : []),
  ];

  const screened = loans.filter(({ currency }) => currency === "EUR");
  const meanings = Object.fromEntries(Object.entries(words).map(([standing, word]) => [word, standing]));
  return {
    rows,
    doubts: [...new Set(troubles.flatMap((trouble) => DOUBTS[trouble] ?? []))],
    ids: screened.map((loan) => String(columns[0].cell(loan))),
    totals: trueTotals(screened, has("statuses") || has("days past due")),
    isTrue: ({ flag, key, value }) =>
      (flag === "status" && meanings[key] === value) ||
      (flag === "only" && value === "EUR") ||
      (flag === "tables" && value === "all") ||
      (flag === "column" && key === "unearned-interest"),
  };
}
