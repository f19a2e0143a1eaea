// What lets the engine, where editing.test.js walks every sheet, stand for the page.
import { expectEditingRule, VALUES } from "../../support/editingRule";
import { insertLiveSheet, LIVE_SHEETS } from "../../support/liveSheets";
import { withEngine, withSandbox } from "../../support/withSandbox";

const [open, openEngine] = [withSandbox(), withEngine()];

async function contentsOf(sandbox) {
  const cells = await sandbox.onSheet((sheet) => sheet.getRange(0, 0, 70, sheet.getMaxColumns()).getA1Notation());
  return [await sandbox.read(cells), await sandbox.read(cells, "getFormulas")].flat(2);
}
/** Node.js and the browser may differ in the last digit of a logarithm. */
const near = (cell) => (typeof cell === "number" ? expect.closeTo(cell, 8) : cell);

test("each live sheet that the pane offers is walked, and is the same in the engine", async () => {
  const [sandbox, engine] = [await open({ settings: { version: 2, values: VALUES } }), await openEngine()];
  const offered = [];
  for (const tab of ["Grid", "Deal"]) {
    await sandbox.tab(tab);
    for (const button of await sandbox.button(/^Insert/).allInnerTexts()) {
      offered.push(button);
      await sandbox.press(button);
      await insertLiveSheet(engine, button, VALUES);
      expect(await contentsOf(engine)).toEqual((await contentsOf(sandbox)).map(near));
    }
  }
  expect(offered).toEqual(Object.keys(LIVE_SHEETS));
});

test("a grid keeps the editing rule in the page", async () => {
  const values = { ...VALUES, gridKind: "highestLtv", collateral: "constant", riskOn: false };
  const sandbox = await open({ settings: { version: 2, values } });
  await sandbox.press("Insert grid");
  await expectEditingRule(sandbox, ["blank", "delete row"]);
});
