// What the second core runs. It sends the lines of each of its turns, and then its totals.
import { parentPort, workerData } from "node:worker_threads";
import { Screening } from "../../analysis/book/screening";
import { TAPE } from "../../tables/fields/fields";
import { loadAssumed } from "./assumed";
import { firstPass } from "./firstPass";
import { isSecondCores, type Shared } from "./secondCore";
import { judgedTurns } from "./turns";

/** It runs no further ahead than this, so that a slow reader of the output does not fill the memory. */
const MOST_TURNS_AHEAD = 64;

const { taken, ...order } = workerData as Shared;
const given = await loadAssumed(order.flags);
const tape = await firstPass(TAPE, order, given);
const screening = new Screening(tape.reading, given.assumed);
let sent = 0;
for await (const { lines } of judgedTurns({
  ...tape,
  screening,
  wantsLines: !order.flags.json,
  isOurs: isSecondCores,
})) {
  if (lines === undefined) continue;
  parentPort?.postMessage(lines, [lines.buffer]);
  Atomics.wait(taken, 0, ++sent - MOST_TURNS_AHEAD);
}
parentPort?.postMessage(screening.part());
