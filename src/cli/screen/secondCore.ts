// A large text file is shared with a second core, which reads it by itself and judges every other turn of rows.
import { on } from "node:events";
import { statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { setFlagsFromString } from "node:v8";
import { Worker } from "node:worker_threads";
import type { ScreenedPart } from "../../analysis/book/screening";
import type { Order } from "./firstPass";

/** Below this, starting a thread costs more than it saves. */
const LEAST_BYTES = 8e6;

export const isSecondCores = (turn: number): boolean => turn % 2 === 1;

export interface Shared extends Order {
  /** One number: how many turns have been taken from the second core. */
  readonly taken: Int32Array;
}

/** A column's groups are kept only up to a number, and two cores would not keep the same ones. */
function isWorthSharing({ file, flags }: Order): boolean {
  if ((flags.by ?? flags.tier ?? flags.assumptions ?? flags.report) !== undefined) return false;
  if (availableParallelism() < 2 || !/\.(csv|tsv|txt)$/i.test(file)) return false;
  return (statSync(file, { throwIfNoEntry: false })?.size ?? 0) >= LEAST_BYTES;
}

export class SecondCore {
  private readonly taken = new Int32Array(new SharedArrayBuffer(4));
  private readonly worker: Worker;
  private readonly messages: AsyncIterator<unknown[]>;

  static startFor(order: Order): SecondCore | undefined {
    return isWorthSharing(order) ? new SecondCore(order) : undefined;
  }

  private constructor(order: Order) {
    // With both cores busy, the garbage collector would only wait for its helper threads.
    setFlagsFromString("--no-parallel-scavenge");
    const workerData: Shared = { ...order, taken: this.taken };
    this.worker = new Worker(new URL("secondCoreThread.mjs", import.meta.url), { workerData });
    this.messages = on(this.worker, "message", { close: ["exit"] });
    // A question or a damaged file stops both cores, and the first one says so.
    this.worker.on("error", () => {});
  }

  private async next<Message>(): Promise<Message> {
    const message = await this.messages.next();
    if (message.done) throw new Error("the file changed while it was read");
    return message.value[0] as Message;
  }

  /** The CSV lines of its next turn. */
  async lines(): Promise<Uint8Array> {
    const lines = await this.next<Uint8Array>();
    Atomics.add(this.taken, 0, 1);
    Atomics.notify(this.taken, 0);
    return lines;
  }

  /** Its totals, after its last turn. */
  part(): Promise<ScreenedPart> {
    return this.next();
  }

  async stop(): Promise<void> {
    await this.worker.terminate();
  }
}
