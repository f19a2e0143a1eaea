// A sheet as plain data. Rows and columns count from 0 at the sheet's corner.

export interface Place {
  readonly row: number;
  readonly column: number;
}

export interface Area extends Place {
  readonly rows: number;
  readonly columns: number;
}

export interface Formula {
  readonly formula: string;
}

/** A string is always text, whatever it looks like. */
export type Cell = number | string | boolean | null | Formula;

/** An array of rows will do. A long table makes its rows only as they are written. */
export interface Rows {
  readonly length: number;
  slice(start: number, end: number): readonly (readonly Cell[])[];
}

export interface Block extends Place {
  readonly cells: Rows;
}

/** What a conditional format can set. */
export interface Mark {
  readonly color?: string;
  readonly fill?: string;
  readonly bold?: boolean;
  readonly strikethrough?: boolean;
}

export interface Style extends Mark {
  readonly numberFormat?: string;
  readonly size?: number;
  readonly align?: "Left" | "Center" | "Right";
  readonly lineAbove?: boolean;
}

export interface Rule {
  readonly area: Area;
  /** Written for the area's first cell. It cannot call a custom function. */
  readonly formula: string;
  readonly mark: Mark;
}

export interface ChartAxis {
  readonly title: string;
  readonly numberFormat: string;
  readonly maximum?: number;
}

export interface Series {
  readonly name: string;
  readonly x: Area;
  readonly y: Area;
  readonly color: string;
  readonly dashed?: boolean;
}

/** Lines through points, with both axes from 0. */
export interface Chart {
  readonly title: string;
  readonly area: Area;
  readonly x: ChartAxis;
  readonly y: ChartAxis;
  readonly series: readonly Series[];
}

export interface Report {
  /** For a new sheet. A number is added if the name is taken. */
  readonly name: string;
  /** All that the report needs, spills and charts included. */
  readonly area: Area;
  readonly blocks: readonly Block[];
  /** Later ones win. */
  readonly styles: readonly { readonly area: Area; readonly style: Style }[];
  /** Later ones win here too. */
  readonly rules: readonly Rule[];
  readonly charts: readonly Chart[];
  readonly widths: readonly { readonly column: number; readonly points: number }[];
  /** The corner that stays in view on a new sheet. */
  readonly frozen?: Area;
}
