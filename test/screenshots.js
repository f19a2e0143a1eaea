// Walks through docs/guide.md in the sandbox, and saves its pictures.
import { ensureBrowser } from "../scripts/browser.mjs";
import { startServer } from "./support/command.js";
import { launchBrowser, openSandbox } from "./support/sandbox.js";

const server = await startServer(["try"]);
const browser = await launchBrowser(ensureBrowser());
try {
  const sandbox = await openSandbox(browser, server.address, { viewport: { width: 1600, height: 900 } });
  async function save(name) {
    await sandbox.read("A1");
    await sandbox.page.waitForTimeout(1500);
    await sandbox.page.screenshot({ path: `docs/images/${name}.png` });
  }

  await sandbox.press("Insert grid");
  await save("grid");

  await sandbox.tab("Deal");
  await sandbox.press("Insert schedule");
  await save("deal");

  await sandbox.tab("Grid");
  await sandbox.button("Assumptions").click();
  await sandbox.fill({ Collateral: "New car (Carfax)", "Covered from (months)": "24", "Solve for": "Highest LTV" });
  await sandbox.fill({ "Terms (months)": "36 to 84 step 12", "Extra depreciation rates": "0, 0.5" });
  await sandbox.fill({ "Ceiling (%)": "125", "Round down to (%)": "5" });
  await sandbox.button("Assumptions").click();
  await sandbox.press("Insert grid");
  await save("policy");

  await sandbox.tab("Deal");
  await sandbox.button("Assumptions").click();
  await sandbox.button(/^Risk/).click();
  await sandbox.fill({ "Allow for uncertain value and defaults": true, Preset: "Prime auto", "Target yield": "8" });
  await sandbox.button("Assumptions").click();
  await sandbox.fill({ "Loan amount": "30,000" });
  await sandbox.press("Insert cash flows");
  await sandbox.pane.getByRole("img").last().scrollIntoViewIfNeeded();
  await save("risk");

  await sandbox.tab("Loans");
  await sandbox.press("Insert a sample");
  await sandbox.press("Read selection");
  await sandbox.button("Groups").click();
  await sandbox.fill({ "Also group by": "B: Dealer" });
  await sandbox.press("Screen loans");
  await save("loans");
} finally {
  await Promise.all([browser.close(), server.stop()]);
}
