import Papa from "papaparse";

/** In the order that settles a tie. A comma is last, since it also stands in numbers and names. */
export const SEPARATORS: Record<string, string> = { "\t": "tabs", ";": "semicolons", "|": "bars", ",": "commas" };

const SAMPLE_ROWS = 200;
const NUMBER = /^[\s(+\-\p{Sc}]*\d[\d.,'\s]*[%)\p{Sc}]?\s*$/u;

/** The right separator leaves numbers that stand under a row of names, and rows of one length. */
function fitOf(text: string, delimiter: string) {
  const { data } = Papa.parse<string[]>(text, { delimiter, newline: "\n", preview: SAMPLE_ROWS });
  const rows = data.filter((row) => row.length > 1);
  const numbersIn = (cells: string[]) => cells.filter((cell) => NUMBER.test(cell)).length;
  const named = Math.max(0, ...rows.filter((row) => numbersIn(row) === 0).map((row) => row.length));
  return {
    delimiter,
    numbers: rows.reduce((sum, row) => sum + numbersIn(row.slice(0, named)), 0),
    alike: Math.max(0, ...rows.map((row) => rows.filter((other) => other.length === row.length).length)),
  };
}

/** `text` is the start of a file, with "\n" for its line ends. */
export function separatorOf(text: string): string {
  const fits = Object.keys(SEPARATORS).map((delimiter) => fitOf(text, delimiter));
  const mostAlike = Math.max(...fits.map(({ alike }) => alike));
  const contenders = fits.filter(({ alike }) => alike > mostAlike / 2);
  return contenders.sort((a, b) => b.numbers - a.numbers || b.alike - a.alike)[0]?.delimiter ?? ",";
}
