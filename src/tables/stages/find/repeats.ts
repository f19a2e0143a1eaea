// Finds the rows that share an id. It keeps 64 bits of each id outside the heap, so that millions fit.
import { contentOf } from "../../../cells/cell";
import { type CalendarDate, dateIn, dateNumber, type DateOrder } from "../../cell/dates";

export type Keep = "first" | "last" | "latest";

/** Each entry: the id's two hashes, the row, and the reporting date read day first and month first. */
const [LOW, HIGH, ROW, DMY, MDY, ENTRY] = [0, 1, 2, 3, 4, 5];

const dayOf = (date: CalendarDate | undefined) => (date ? dateNumber(date) : 0);

export class Repeats {
  /** How many rows have the id of an earlier one, and the first such id among the first rows. */
  count = 0;
  example?: string;
  private entries = new Int32Array(ENTRY * 1024);
  private size = 0;
  private readonly firstIds: string[] = [];
  private readonly days = new Map<unknown, readonly [number, number]>();
  /** For each entry, the first one with its id. */
  private firsts = new Int32Array(0);

  add(row: number, id: string, dateCell: unknown): void {
    if (this.entries.length === this.size * ENTRY) {
      const grown = new Int32Array(this.entries.length * 2);
      grown.set(this.entries);
      this.entries = grown;
    }
    let [low, high] = [0x811c9dc5, 0x9e3779b9];
    for (let index = 0; index < id.length; index++) {
      const code = id.charCodeAt(index);
      low = Math.imul(low ^ code, 0x2c1b3c6d);
      low ^= low >>> 15;
      high = Math.imul(high + code, 0x5bd1e995);
      high ^= high >>> 13;
    }
    const [dmy, mdy] = this.daysOf(dateCell);
    const { entries } = this;
    const at = ENTRY * this.size++;
    entries[at + LOW] = low;
    entries[at + HIGH] = high;
    entries[at + ROW] = row;
    entries[at + DMY] = dmy;
    entries[at + MDY] = mdy;
    if (this.firstIds.length < 10_000) this.firstIds.push(id);
  }

  private daysOf(cell: unknown): readonly [number, number] {
    const content = contentOf(cell);
    let days = this.days.get(content);
    if (!days) {
      days = [dayOf(dateIn(cell, "dmy")), dayOf(dateIn(cell, "mdy"))];
      if (this.days.size < 10_000) this.days.set(content, days);
    }
    return days;
  }

  finish(): this {
    const { entries, size } = this;
    const mask = 2 ** Math.ceil(Math.log2(2 * size + 2)) - 1;
    const slots = new Int32Array(mask + 1).fill(-1);
    const hasId = (entry: number, low: number, high: number) =>
      entries[entry * ENTRY + LOW] === low && entries[entry * ENTRY + HIGH] === high;
    this.firsts = new Int32Array(size);
    for (let entry = 0; entry < size; entry++) {
      const [low, high] = [entries[entry * ENTRY + LOW], entries[entry * ENTRY + HIGH]];
      let slot = low & mask;
      while (slots[slot] >= 0 && !hasId(slots[slot], low, high)) slot = (slot + 1) & mask;
      if (slots[slot] < 0) slots[slot] = entry;
      this.firsts[entry] = slots[slot];
      if (slots[slot] === entry) continue;
      this.count++;
      this.example ??= this.firstIds[slots[slot]];
    }
    return this;
  }

  /**
   * Marks each row that another stands for. A row with a later date always wins. `undecided` counts the rows that
   * their dates do not tell from the one that is kept.
   */
  leftOut(keep: Keep, order: DateOrder | undefined): { rows: Uint8Array; undecided: number } {
    const { entries, firsts, size } = this;
    const dayAt = (entry: number) => entries[entry * ENTRY + (order === "mdy" ? MDY : DMY)];
    const kept = firsts.slice();
    firsts.forEach((first, entry) => {
      const lead = dayAt(entry) - dayAt(kept[first]);
      if (lead > 0 || (lead === 0 && keep === "last")) kept[first] = entry;
    });
    const rows = new Uint8Array(size && entries[(size - 1) * ENTRY + ROW] + 1);
    let undecided = 0;
    firsts.forEach((first, entry) => {
      if (kept[first] === entry) return;
      rows[entries[entry * ENTRY + ROW]] = 1;
      if (dayAt(entry) === 0 || dayAt(entry) === dayAt(kept[first])) undecided++;
    });
    return { rows, undecided };
  }
}
