import { invalid } from "./failure";
import { faults } from "./faults";

export type Entry = { formula: string } | { value: string | number | boolean | null; numberFormat?: string };

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const DAYS_BEFORE_1970 = 25_569;

/** What Excel makes of a value that is written to a cell. */
export function entryFor(written: unknown, isTextFormat: boolean): Entry {
  if (typeof written === "number" || typeof written === "boolean") return { value: written };
  if (typeof written !== "string") return invalid("A cell takes a number, a text or a boolean.");
  if (written.length > 32_768) return invalid("A cell holds 32,767 characters at most.");
  if (written === "") return { value: null };
  if (written.startsWith("'") && !faults.ignoresApostrophe) return { value: written.slice(1) };
  const text = written.replace(/^'/, "");
  if (isTextFormat) return { value: text };

  const plain = text.trim().replace(/(?<=\d),(?=\d{3})/g, "");
  if (NUMBER.test(plain)) return { value: Number(plain) };
  if (plain.endsWith("%") && NUMBER.test(plain.slice(0, -1)))
    return { value: parseFloat(plain) / 100, numberFormat: "0.00%" };
  if (/^(true|false)$/i.test(plain)) return { value: /true/i.test(plain) };
  const [, month, day] = /^(0?[1-9]|1[0-2])[-/]([12]?\d|3[01])$/.exec(plain) ?? [];
  if (month) {
    const days = Date.UTC(new Date().getFullYear(), Number(month) - 1, Number(day)) / 86_400_000;
    return { value: days + DAYS_BEFORE_1970, numberFormat: "d-mmm" };
  }
  if (text.length > 8_192 && /^[=+-]/.test(text)) return invalid("A formula holds 8,192 characters at most.");
  return /^[=+-]./.test(text) ? { formula: text.replace(/^=?/, "=") } : { value: text };
}
