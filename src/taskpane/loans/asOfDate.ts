import { dateIn } from "../../tables/cell/dates";

/** A tape's cell may hold "2025-1" or "31/01/20". Typed, each may be the start of another date. */
function isWhole(text: string): boolean {
  const parts: string[] = text.match(/\d+|\p{L}+/gu) ?? [];
  if (parts.length === 1) return /^\d{8}$/.test(text);
  return parts.length >= 3 && parts.some((part) => /^\d{4}$/.test(part)) && !/^\d{4}\D\d\d\D\d$/.test(text);
}

export function asOfProblem(text: string | undefined): string | undefined {
  if (text === undefined || (isWhole(text) && dateIn(text))) return undefined;
  return `"${text}" is not a whole date that can be read one way only. Write it as 2025-01-31.`;
}
