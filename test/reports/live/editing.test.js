// The editing rule, for every sheet that the Grid and Deal tabs offer.
import { KINDS } from "../../../src/analysis/grid/kinds";
import { OPTIONS } from "../../../src/core/options";
import { COMMON_EDITS, EVERY_EDIT, expectEditingRule, VALUES } from "../../support/editingRule";
import { insertLiveSheet, LIVE_SHEETS, liveReport } from "../../support/liveSheets";
import { withEngine } from "../../support/withSandbox";

const open = withEngine();
// Only a guard against a hang: a walk is hundreds of edits, and the machine may be busy.
jest.setTimeout(900_000);

/** Each option that a sheet checks, with its checks but for their cells' addresses. */
function optionChecks(button, values) {
  const cells = liveReport(button, values).blocks.flatMap((block) => block.cells.slice(0, block.cells.length).flat());
  const formulas = cells.map((cell) => cell?.formula ?? "").join();
  // An input's checks run from that of its label to that of the next one.
  const checks = formulas.replace(/\$?[A-Z]+\$?\d+/g, "@").split('AND(@="');
  const about = (name) => [
    checks.find((check) => check.startsWith(`${name}",ROW(`)),
    formulas.match(`"${name} must be [^"]*"`)?.[0],
  ];
  return Object.fromEntries(
    Object.values(OPTIONS)
      .map(({ name }) => [name, about(name)])
      .filter(([, found]) => found.every(Boolean)),
  );
}

/** The options whose checks are, to the letter, those of a sheet that takes every edit on them. */
function sharedOptions(button, values, walked) {
  const theirs = Object.assign({}, ...walked.map((each) => optionChecks(each, VALUES)));
  const names = Object.entries(optionChecks(button, values)).flatMap(([name, checks]) =>
    checks.join() === theirs[name]?.join() ? name : [],
  );
  // Every other figure of a sheet is converted with this one.
  return names.filter((name) => name !== OPTIONS.periodsPerYear.name);
}

const BUTTONS = Object.keys(LIVE_SHEETS);

test.each(BUTTONS)("%s, through every edit", async (button) => {
  const engine = await open();
  await insertLiveSheet(engine, button, VALUES);
  const names = sharedOptions(button, VALUES, BUTTONS.slice(0, BUTTONS.indexOf(button)));
  await expectEditingRule(engine, EVERY_EDIT, { names, kinds: ["text", "too low", "very high", "error", "relabel"] });
});

// Grids share the code that the further edits try, and that of the residual values, so the one above stands for all.
test.each(Object.keys(KINDS).filter((kind) => kind !== VALUES.gridKind))("the grid %s", async (gridKind) => {
  const engine = await open();
  const values = { ...VALUES, gridKind, collateral: "constant", riskOn: KINDS[gridKind].riskFigures !== undefined };
  await insertLiveSheet(engine, "Insert grid", values);
  const names = sharedOptions("Insert grid", values, BUTTONS);
  expect(names).toEqual(expect.arrayContaining(["haircut", "balloon"]));
  await expectEditingRule(engine, COMMON_EDITS, { names, kinds: ["text", "too low", "delete row"] });
});
