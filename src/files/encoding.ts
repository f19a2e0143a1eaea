import { analyse } from "chardet";
import { joined, type InputFile } from "./source";

const ENOUGH_EVIDENCE = 20_000;
const SPACE = Uint8Array.of(32);

const WESTERN = /[à-öø-ýÀ-ÖØ-Ýßœ€£¥°ºª§´‘’“”–—\u00a0]/g;
/** A few accents are too little for statistics. The code page that gives most usual letters wins, or the first. */
const LATIN_PAGES: [encoding: string, usual: RegExp][] = [
  ["windows-1252", WESTERN],
  ["macintosh", WESTERN],
  ["windows-1250", /[ąćęłńóśźżčďěňřšťůžőűáéíúýäöüăşţâî€\u00a0]/gi],
];

/** Signs among letters, or a capital after a small letter of another script. */
const GARBLED = /[\u0080-\u009f\u00a1-\u00bf\ue000-\uf8ff\ufffd]|[α-ωа-я][Α-ΩА-Я]/;

/** One character for each byte, so that a pattern can search the bytes. */
const asText = (bytes: Uint8Array) => Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");

// Some releases of Node read windows-1252 as Latin-1, which has no €, unless they stream.
export const decoded = (bytes: Uint8Array, encoding: string): string =>
  new TextDecoder(encoding).decode(bytes, { stream: true });

const UTF_8 = new TextDecoder();

/** The bytes as text, if all are ASCII. Most of a tape is, and this is many times quicker than a decoder that streams. */
export function asciiIn(bytes: Uint8Array): string | undefined {
  const text = UTF_8.decode(bytes);
  return text.length === bytes.length && !text.includes("\ufffd") ? text : undefined;
}

const count = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;

export function unicodeOf(start: Uint8Array): string | undefined {
  const text = asText(start.subarray(0, 200));
  if (text.startsWith("\xef\xbb\xbf")) return "UTF-8";
  if (text.startsWith("\xff\xfe")) return "UTF-16LE";
  if (text.startsWith("\xfe\xff")) return "UTF-16BE";
  // With no mark, UTF-16 shows in the zero that goes with each digit and separator.
  const zeros = (parity: number) => [...text].filter((byte, index) => byte === "\0" && index % 2 === parity).length;
  if (zeros(1) > text.length / 8 + 4 * zeros(0)) return "UTF-16LE";
  return zeros(0) > text.length / 8 + 4 * zeros(1) ? "UTF-16BE" : undefined;
}

/** The words that are not ASCII. The first of them may be a dealer's name in the last row. */
async function evidenceIn(source: InputFile): Promise<Uint8Array> {
  const words: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of source.chunks()) {
    if (asciiIn(chunk) !== undefined) continue;
    for (let at = 0; at < chunk.length && length < ENOUGH_EVIDENCE; at++) {
      if (chunk[at] < 128) continue;
      let start = at;
      while (chunk[start - 1] >= 64) start--;
      while (chunk[at] >= 64) at++;
      words.push(chunk.slice(start, at));
      // At the chunk's end, a character may be cut in two.
      if (at < chunk.length) words.push(SPACE);
      length += at - start;
    }
    if (length >= ENOUGH_EVIDENCE) break;
  }
  return joined(words);
}

function isKnown(encoding: string): boolean {
  try {
    return !new TextDecoder(encoding).encoding.startsWith("utf");
  } catch {
    return false;
  }
}

/** A name or two leave the statistics unsure. Then an encoding must not garble them, and the commonest wins a tie. */
function likeliestFor(evidence: Uint8Array): string | undefined {
  return analyse(evidence)
    .filter(({ name, confidence }) => isKnown(name) && (confidence >= 70 || !GARBLED.test(decoded(evidence, name))))
    .sort((a, b) => b.confidence - a.confidence || Number(b.name === "GB18030") - Number(a.name === "GB18030"))[0]
    ?.name;
}

/** The name of a text file's encoding, as TextDecoder takes it. */
export async function encodingOf(source: InputFile, start: Uint8Array): Promise<string> {
  const unicode = unicodeOf(start);
  if (unicode) return unicode;
  const evidence = await evidenceIn(source);
  const asUtf8 = decoded(evidence, "UTF-8");
  if (4 * count(asUtf8, /\ufffd/g) <= count(asUtf8, /[\u0080-\ufffc]/g)) return "UTF-8";

  const otherScript = /[\x80-\xff]{4}/.test(asText(evidence)) && likeliestFor(evidence);
  if (otherScript) return otherScript;
  const scores = LATIN_PAGES.map(([encoding, usual]) => count(decoded(evidence, encoding), usual));
  return LATIN_PAGES[scores.indexOf(Math.max(...scores))][0];
}
