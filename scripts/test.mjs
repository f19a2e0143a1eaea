// Runs the lint beside the build and Jest, whose workers often wait for a browser. It fails if either does.
import { spawn } from "node:child_process";
import { once } from "node:events";

/** Univer, TypeScript and ESLint make much short-lived garbage, and Node.js gives it little room by default. */
const env = { ...process.env, NODE_OPTIONS: `--max-semi-space-size=64 ${process.env.NODE_OPTIONS ?? ""}` };

/** Every core is busy, so the garbage collector would only wait for its helper threads. NODE_OPTIONS refuses this flag. */
const node = "node --no-parallel-scavenge";

const commands = {
  lint: "npm run --silent lint",
  Jest: [`${node} scripts/build.mjs && ${node} node_modules/jest/bin/jest.js`, ...process.argv.slice(2)].join(" "),
};
const outcomes = await Promise.all(
  Object.entries(commands).map(async ([name, command]) => {
    const [status] = await once(spawn(command, { shell: true, stdio: "inherit", env }), "exit");
    return { name, status };
  }),
);
for (const { name } of outcomes.filter(({ status }) => status !== 0)) {
  console.error(`Failed: ${name}. See above.`);
  process.exitCode = 1;
}
