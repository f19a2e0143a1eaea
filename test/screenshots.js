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
  await sandbox.button("LTV policy").click();
  await sandbox.button(/^Assumptions/).click();
  await sandbox.fill({ Collateral: "New car (Carfax)", "Covered from (months)": "24" });
  await sandbox.button(/^Assumptions/).click();
  await sandbox.press("Insert grid");
  await save("policy");

  await sandbox.reset();
  await sandbox.button("Rate sheet").click();
  await sandbox.press("Insert grid");
  await save("rates");

  await sandbox.pane.getByRole("button", { name: "Turn Risk on with these" }).click();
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
