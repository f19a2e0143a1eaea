import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { anchorOf } from "../scripts/help.mjs";
import * as library from "../src/core";
import { withEngine } from "./support/withSandbox";

const open = withEngine();
const PAGES = [
  "README.md",
  ...readdirSync("docs", { recursive: true })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => readFileSync(page, "utf8");
const inPages = (pattern) =>
  PAGES.flatMap((page) => [...textOf(page).matchAll(pattern)].map((match) => [page, ...match.slice(1)]));

/** A value as the docs state it, and a test of a cell against it to the digits stated. */
function expected(stated) {
  if (!/\d/.test(stated) || stated.startsWith("#")) return { TRUE: true, FALSE: false }[stated] ?? stated;
  const decimals = (/\.(\d+)/.exec(stated)?.[1].length ?? 0) + (stated.endsWith("%") ? 2 : 0);
  return expect.closeTo(parseFloat(stated.replace(/,/g, "")) / (stated.endsWith("%") ? 100 : 1), decimals || 9);
}

test("every example formula gives, in a sheet, the value that is stated for it", async () => {
  const formulas = inPages(
    /`(=[^`]*[A-Z]{5,}\([^`]*)`(?:\s*(?:\||gives)\s*(-?\d(?:[\d,.]*\d)?%?|#[A-Z/]+!?|TRUE|FALSE))?/g,
  );
  expect(formulas.length).toBeGreaterThan(20);
  expect(formulas.filter(([, , stated]) => stated === undefined)).toEqual([]);

  const sandbox = await open();
  await sandbox.addSheet(
    "Docs",
    formulas.map(() => []),
  );
  for (const [index, [, formula]] of formulas.entries()) await sandbox.edit(`A${index + 1}`, formula);
  const values = await sandbox.read(`A1:A${formulas.length}`, "getDisplayValues");
  const cells = await sandbox.read(`A1:A${formulas.length}`);
  const results = formulas.map(([, formula], index) => [
    formula,
    /^(TRUE|FALSE)$/.test(values[index][0]) ? values[index][0] === "TRUE" : cells[index][0],
  ]);
  expect(results).toEqual(formulas.map(([, formula, stated]) => [formula, expected(stated)]));
});

test("every example of the library gives the value in its comment", () => {
  const examples = inPages(/^(\w+\(\{.*\}\)[.\w]*); \/\/ (.*)$/gm);
  expect(examples.length).toBeGreaterThan(3);
  for (const [, code, stated] of examples) {
    const value = new Function(...Object.keys(library), `return ${code}`)(...Object.values(library));
    expect([code, value]).toEqual([code, expected(stated.replace(/"/g, ""))]);
  }
});

test("every link and image leads somewhere", () => {
  const links = inPages(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g);
  const broken = links.filter(([page, file, anchor]) => {
    const target = file ? path.join(path.dirname(page), file) : page;
    if (!existsSync(target)) return true;
    return (
      anchor !== "" && ![...textOf(target).matchAll(/^#+ (.*)/gm)].some(([, heading]) => anchorOf(heading) === anchor)
    );
  });
  expect(links.length).toBeGreaterThan(10);
  expect(broken).toEqual([]);
});
