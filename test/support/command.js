import { spawn } from "node:child_process";
import { once } from "node:events";

export const COMMAND = "build/cli/abovewater.mjs";

/** Starts a server on a free port, and resolves once it has printed its address. */
export function startServer(args, { script = COMMAND, env, cwd } = {}) {
  const child = spawn(process.execPath, [script, ...args], {
    cwd,
    env: { ...process.env, PORT: "0", BROWSER: "none", ...env },
  });
  let output = "";
  async function stop() {
    child.kill();
    if (child.exitCode === null) await once(child, "exit");
  }
  return new Promise((resolve, reject) => {
    child.stderr.on("data", (chunk) => (output += chunk));
    child.stdout.on("data", (chunk) => {
      output += chunk;
      const address = / is at (https?:\/\/localhost:\d+)/.exec(output)?.[1];
      if (address) resolve({ address, stop, output: () => output });
    });
    child.on("exit", (code) => reject(new Error(`The server ended with ${code}: ${output}`)));
  });
}
