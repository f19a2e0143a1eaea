// A report styles areas, one over another. A workbook gives each cell the number of one whole format.
import type { Workbook } from "excel-builder-vanilla";
import type { Mark, Place, Report, Style } from "../../reports/report";

type StyleSheet = Workbook["styleSheet"];

const FONT = { fontName: "Calibri", size: 11 };
/** The order in which Excel writes them, which is not the library's. */
const FONT_PARTS = ["b", "strike", "sz", "color", "name"];
const LINE_COLOR = "#8497B0";
/** Lower numbers are Excel's own formats. */
const FIRST_NUMBER_FORMAT = 164;

const opaque = (color: string) => `FF${color.slice(1)}`;

function fontOf({ bold, strikethrough, color }: Mark) {
  return { bold, strike: strikethrough, color: color && opaque(color) };
}

/** A cell shows the first of the two colours, and a conditional format the second. */
function fillOf({ fill }: Mark) {
  if (!fill) return undefined;
  return { type: "pattern", patternType: "solid", fgColor: opaque(fill), bgColor: opaque(fill) } as const;
}

export class Formats {
  private readonly numbers = new Map<string, number>();
  private readonly numberFormats = new Map([["General", 0]]);

  constructor(private readonly sheet: StyleSheet) {
    // The library leaves these two empty. Column widths are counted in the first font's digits.
    sheet.fonts[0] = FONT;
    sheet.fills[0] = { type: "pattern", patternType: "none" };
    const exportFont = sheet.exportFont.bind(sheet);
    sheet.exportFont = (document, font) => {
      const node = exportFont(document, font);
      node.children.sort((a, b) => FONT_PARTS.indexOf(a.nodeName) - FONT_PARTS.indexOf(b.nodeName));
      return node;
    };
  }

  private numberFormatOf(formatCode = "General"): number {
    const known = this.numberFormats.get(formatCode);
    if (known !== undefined) return known;
    const id = FIRST_NUMBER_FORMAT + this.sheet.numberFormatters.length;
    this.sheet.numberFormatters.push({ id, formatCode });
    this.numberFormats.set(formatCode, id);
    return id;
  }

  /** Text is marked as if typed after an apostrophe, so that it stays text when its cell is edited. */
  ofCell(style: Style, isText: boolean): number {
    const key = JSON.stringify([style, isText]);
    const known = this.numbers.get(key);
    if (known !== undefined) return known;
    const { size = FONT.size, align, verticalAlign, wrap, lineAbove, numberFormat } = style;
    const number = this.sheet.masterCellFormats.length;
    const fill = fillOf(style);
    const line = { top: { style: "thin", color: opaque(LINE_COLOR) } } as const;
    this.sheet.masterCellFormats.push({
      numFmtId: this.numberFormatOf(numberFormat),
      fontId: (this.sheet.createFontStyle({ ...FONT, size, ...fontOf(style) }) as { id: number }).id,
      fillId: fill ? (this.sheet.createFill(fill) as { id: number }).id : 0,
      borderId: lineAbove ? this.sheet.createBorderFormatter(line).id : 0,
      quotePrefix: Number(isText),
      alignment: {
        horizontal: align?.toLowerCase() ?? "general",
        vertical: verticalAlign?.toLowerCase() ?? "bottom",
        wrapText: Number(wrap ?? false),
      },
    });
    this.numbers.set(key, number);
    return number;
  }

  ofRule(mark: Mark): number {
    return this.sheet.differentialStyles.push({ font: fontOf(mark), fill: fillOf(mark) }) - 1;
  }
}

/** Gives the number of each cell's format. It is 0 for a cell with no style and no text. */
export function cellFormats({ area, styles }: Report, formats: Formats): (place: Place, isText: boolean) => number {
  const width = area.column + area.columns;
  const mixes: Style[] = [{}];
  const mixAt = new Uint32Array((area.row + area.rows) * width);
  for (const { area, style } of styles) {
    const given = Object.fromEntries(Object.entries(style).filter(([, value]) => value !== undefined));
    const becomes = new Map<number, number>();
    for (let row = area.row; row < area.row + area.rows; row++) {
      for (let column = area.column; column < area.column + area.columns; column++) {
        const under = mixAt[row * width + column];
        if (!becomes.has(under)) becomes.set(under, mixes.push({ ...mixes[under], ...given }) - 1);
        mixAt[row * width + column] = becomes.get(under)!;
      }
    }
  }
  const [forText, forOthers]: number[][] = [[], [0]];
  return ({ row, column }, isText) => {
    const mix = mixAt[row * width + column];
    return ((isText ? forText : forOthers)[mix] ??= formats.ofCell(mixes[mix], isText));
  };
}
