import { startServer } from "./command";
import { launchBrowser, openSandbox } from "./sandbox";

/** Starts a server and a browser for a test file. Returns a way to open sandboxes that each test then closes. */
export function withSandbox() {
  let server, browser;
  const opened = [];
  beforeAll(async () => {
    [server, browser] = await Promise.all([startServer(["try"]), launchBrowser()]);
  });
  afterEach(async () => {
    const sandboxes = opened.splice(0);
    await Promise.all(sandboxes.map(({ page }) => page.close()));
    // No error on the page, no breach of its content policy, and no request to the outside.
    expect(sandboxes.flatMap(({ problems }) => problems)).toEqual([]);
  });
  afterAll(() => Promise.all([browser?.close(), server?.stop()]));
  return async (options) => opened[opened.push(await openSandbox(browser, server.address, options)) - 1];
}

/** The address of the cell to the right of a label. */
export function besideLabel(cells, label) {
  const row = cells.findIndex((line) => line.includes(label));
  if (row < 0) throw new Error(`No cell says "${label}"`);
  const column = cells[row].indexOf(label) + 1;
  return { address: `${String.fromCharCode(65 + column)}${row + 1}`, value: cells[row][column] };
}
