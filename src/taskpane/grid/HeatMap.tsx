import { cell, type PlotOptions, text } from "@observablehq/plot";
import { memo } from "react";
import { confidenceText } from "../../analysis/deal/wording";
import { previewOf } from "../../analysis/grid/preview";
import { NONE } from "../../core/model";
import { optionOf } from "../../core/options";
import { HIGHEST_LTV } from "../../core/ranges";
import {
  type Axis,
  axisOf,
  benchmarkInBasis,
  cellCount,
  combinations,
  type Grid,
  resultLabel,
  solveGrid,
} from "../../analysis/grid/grid";
import { type Band, bandOf, bandsOf } from "../../reports/grid/kinds";
import { kindOf } from "../../analysis/grid/kinds";
import { BAD } from "../../reports/look";
import { numberText, percentText } from "../../analysis/text";
import { Message } from "../controls/Actions";
import { PlotView } from "../controls/PlotView";
import { useStyles } from "../controls/styles";

const ROW_HEIGHT = 13;
const UNMARKED = { fill: "#EEF2F7", color: "#1F2937" };

interface Tile {
  readonly x: string;
  readonly y: string;
  readonly label: string;
  readonly band?: Band;
}

const markOf = ({ band }: Tile) => band?.mark ?? UNMARKED;
const tick = ({ input }: Axis, value: number) => (input === "term" ? numberText(value, 2) : percentText(value, 4));

/** In the little room that a tile has, and rounded to the safe side. */
function shortLabel({ kind: key }: Grid, value: number): string {
  const kind = kindOf(key);
  if (key !== "expectedYield" && value === (kind.none ?? NONE)) return "none";
  if (kind.functionName === "UNDERWATER" && value === 0) return "–";
  if (key === "highestLtv" && value >= HIGHEST_LTV) return "any";
  if (key === "criticalRate" && value >= 1) return "all";
  const figure = kind.measuredAs === "term" ? value : value * 100;
  const scale = Math.abs(figure) < 10 && kind.functionName !== "UNDERWATER" ? 10 : 1;
  return String((kind.lowerIsBetter ? Math.ceil(figure * scale - 1e-8) : Math.floor(figure * scale + 1e-8)) / scale);
}

function panelOptions(tiles: readonly Tile[], xs: string[], ys: string[], width: number): PlotOptions {
  const struck = tiles.filter(({ band }) => band?.mark.strikethrough);
  const plain = tiles.filter((tile) => !struck.includes(tile));
  const lettering = { x: "x", y: "y", text: "label", fontSize: 9, fill: (tile: Tile) => markOf(tile).color };
  return {
    width,
    height: 16 + ROW_HEIGHT * ys.length,
    margin: 0,
    marginTop: 16,
    marginLeft: 26,
    padding: 0,
    style: { fontFamily: "inherit", fontSize: "9px", display: "block", overflow: "visible" },
    x: { domain: xs, axis: "top", label: null, tickSize: 0, tickFormat: (x: string) => x.replace("%", "") },
    y: { domain: ys, label: null, tickSize: 0, tickPadding: 3 },
    color: { type: "identity" },
    marks: [
      cell(tiles, { x: "x", y: "y", inset: 0.5, fill: (tile: Tile) => markOf(tile).fill }),
      text(plain, lettering),
      text(struck, {
        ...lettering,
        // The line takes the colour of its group, not that of each label.
        fill: BAD.color,
        render(index, scales, channels, dimensions, context, next) {
          const group = next?.(index, scales, channels, dimensions, context) ?? null;
          group?.setAttribute("text-decoration", "line-through");
          return group;
        },
      }),
    ],
  };
}

export const HeatMap = memo(function HeatMap({ grid }: { grid: Grid }) {
  const styles = useStyles();
  const kind = kindOf(grid.kind);
  const preview = previewOf(grid);
  let rows: number[][];
  try {
    rows = solveGrid(preview);
  } catch (error) {
    return <Message intent="error">No preview: {(error as Error).message}.</Message>;
  }
  const outer = kind.down.map((input) => axisOf(preview, input));
  const [inner, across] = [outer.pop() as Axis, axisOf(preview, kind.across)];
  const [xs, ys] = [across, inner].map((axis) => axis.values.map((value) => tick(axis, value)));
  const [bands, benchmark] = [bandsOf(grid), benchmarkInBasis(grid)];

  const panels = combinations(outer).map((values, panel) => ({
    title: values
      .map((value, position) => `${tick(outer[position], value)} ${outer[position].unit?.label ?? ""}`)
      .join(", "),
    tiles: ys.flatMap((y, row) =>
      rows[panel * ys.length + row].map((value, column): Tile => ({
        x: xs[column],
        y,
        label: shortLabel(grid, value),
        band: bandOf(bands, value, benchmark),
      })),
    ),
  }));
  const [shown, all] = [cellCount(preview), cellCount(grid)];
  const isAtConfidence = optionOf("confidence").concerns.includes(kind.functionName);
  const tooHigh = rows.flat().filter((value) => value < (benchmark as number)).length;

  return (
    <section aria-label="Preview" className={styles.stack}>
      <p className={styles.note}>
        <strong>
          Preview of {shown < all && `${shown} of `}
          {numberText(all)} cells.
        </strong>{" "}
        {resultLabel(grid)}
        {isAtConfidence && confidenceText(grid.assumptions)}
        {kind.measuredAs === "term" ? "" : " (%)"}. Down: {inner.label}. Across: {across.label} (%).
        {grid.kind === "criticalRate" && ` The planned rate is too high in the ${tooHigh} that are struck through.`}
      </p>
      <div className={panels.length > 1 && xs.length <= 5 ? styles.pair : styles.stack}>
        {panels.map(({ title, tiles }, index) => (
          <div key={index}>
            <strong className={styles.note}>{title}</strong>
            <PlotView description={`Heat map for ${title}`} options={(width) => panelOptions(tiles, xs, ys, width)} />
          </div>
        ))}
      </div>
    </section>
  );
});
