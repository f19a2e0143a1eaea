// The sheets that the Grid and Deal tabs insert, made from stored settings as those tabs make them.
import { cashFlowsReport } from "../../src/reports/deal/cashFlows";
import { scheduleReport } from "../../src/reports/deal/schedule";
import { gridReport } from "../../src/reports/grid/gridReport";
import { readAssumptions } from "../../src/taskpane/assumptions/readAssumptions";
import { readDeal } from "../../src/taskpane/deal/readDeal";
import { readGrid } from "../../src/taskpane/grid/readGrid";
import { restore } from "../../src/taskpane/settings";
import { inserting } from "./inserting";

/** By the button that inserts each: what reads its form, and what makes its report. */
export const LIVE_SHEETS = {
  "Insert grid": [readGrid, ({ grid }) => gridReport(grid)],
  "Insert schedule": [readDeal, ({ deal }) => scheduleReport(deal)],
  "Insert cash flows": [readDeal, ({ deal }) => cashFlowsReport(deal)],
};

/** The report that `button` makes in a pane that holds `values`. */
export function liveReport(button, values = {}) {
  const [readForm, reportOf] = LIVE_SHEETS[button];
  const { settings, notice } = restore({ version: 2, values });
  const { assumptions, problems } = readAssumptions(settings);
  const form = readForm(settings, assumptions);
  expect([notice, problems, form.problems]).toEqual([undefined, {}, {}]);
  return reportOf(form);
}

/** Does in the engine what `button` does. */
export async function insertLiveSheet(engine, button, values) {
  expect(await (await inserting(engine)).onNewSheets(liveReport(button, values))).toMatch(
    /^It is on the sheet "[^"]+"\.$/,
  );
}
