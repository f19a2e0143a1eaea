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

export async function freshEngine(options) {
  kept.engine ??= await (await import("./engine/engine.js")).openEngine();
  await kept.engine.reset(options);
  return kept.engine;
}

export async function release() {
  const { started, engine } = kept;
  kept = {};
  engine?.stop();
  const { server, browser } = (await started) ?? {};
  await Promise.all([browser?.close(), server?.stop()]);
}
