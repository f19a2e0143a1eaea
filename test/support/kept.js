// What a Jest worker keeps from one test to the next, because it takes seconds to start. Load it with `importOnce`.
import { startServer } from "./command.js";

let kept = {};

export function keptBrowser() {
  return (kept.started ??= import("./sandbox.js")
    .then(({ launchBrowser }) => Promise.all([startServer(["try"]), launchBrowser()]))
    .then(([server, browser]) => ({ server, browser })));
}

export async function freshSandbox({ isDrawn, ...options }) {
  const { server, browser } = await keptBrowser();
  const { openSandbox } = await import("./sandbox.js");
  const { bundle } = await import("./engine/bundle.js");
  if (kept.isDrawn !== isDrawn || !kept.sandbox) {
    await kept.sandbox?.page.close();
    const script = isDrawn ? undefined : await bundle("page.js", "browser");
    Object.assign(kept, { isDrawn, sandbox: await openSandbox(browser, server.address, { script }) });
  }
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
