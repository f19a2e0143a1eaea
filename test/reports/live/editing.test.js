// The editing rule, for every sheet that the Grid and Deal tabs offer.
import { KINDS } from "../../../src/analysis/grid/kinds";
import { COMMON_EDITS, EVERY_EDIT, expectEditingRule, VALUES } from "../../support/editingRule";
import { insertLiveSheet, LIVE_SHEETS } from "../../support/liveSheets";
import { withEngine } from "../../support/withSandbox";

const open = withEngine();
// Only a guard against a hang: a walk is hundreds of edits, and the machine may be busy.
jest.setTimeout(900_000);

test.each(Object.keys(LIVE_SHEETS))("%s, through every edit", async (button) => {
  const engine = await open();
  await insertLiveSheet(engine, button, VALUES);
  await expectEditingRule(engine, EVERY_EDIT);
});

// Grids share the code that the further edits try, and that of the residual values, so the one above stands for all.
test.each(Object.keys(KINDS).filter((kind) => kind !== VALUES.gridKind))("the grid %s", async (gridKind) => {
  const engine = await open();
  const riskOn = KINDS[gridKind].riskFigures !== undefined;
  await insertLiveSheet(engine, "Insert grid", { ...VALUES, gridKind, collateral: "constant", riskOn });
  await expectEditingRule(engine, COMMON_EDITS);
});
