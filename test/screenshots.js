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

  await sandbox.fill({ "Terms (months)": "48, 60, 72, 84" });
  await sandbox.press("Insert grid");
  await save("grid");

  await sandbox.tab("Deal");
  await sandbox.press("Insert schedule");
  await save("deal");

  await sandbox.tab("Grid");
  await sandbox.button("Assumptions").click();
  await sandbox.fill({ Collateral: "New car (Carfax)", "Covered from": "24", "Solve for": "Highest LTV" });
  await sandbox.fill({ "Terms (months)": "36 to 84 step 12", "Extra depreciation rates": "0, 0.5" });
  await sandbox.pane.getByRole("button", { name: "Assumptions" }).scrollIntoViewIfNeeded();
  await sandbox.press("Insert grid");
  await save("policy");

  await sandbox.button("Assumptions").click();
  await sandbox.tab("Loans");
  await sandbox.press("Insert a sample");
  await sandbox.press("Read selection");
  await sandbox.press("Screen loans");
  await save("loans");
} finally {
  await Promise.all([browser.close(), server.stop()]);
}
