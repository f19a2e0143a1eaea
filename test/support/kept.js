// What a Jest worker keeps from one test to the next, because it takes seconds to start. Load it with `importOnce`.
import { startServer } from "./command.js";

let kept = {};

export function keptBrowser() {
  return (kept.started ??= import("./sandbox.js")
    .then(({ launchBrowser }) => Promise.all([startServer(["try"]), launchBrowser()]))
    .then(([server, browser]) => ({ server, browser })));
}

export async function freshSandbox(options) {
  const { server, browser } = await keptBrowser();
  const { openSandbox } = await import("./sandbox.js");
  kept.sandbox ??= await openSandbox(browser, server.address);
  await kept.sandbox.reset(options);
  return kept.sandbox;
}

export async function release() {
  const { started } = kept;
  kept = {};
  const { server, browser } = (await started) ?? {};
  await Promise.all([browser?.close(), server?.stop()]);
}
