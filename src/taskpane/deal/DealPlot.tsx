import { areaY, dot, line } from "@observablehq/plot";
import type { DealAnalysis, DealPoint } from "../../analysis/deal/deal";
import { LINES } from "../../reports/look";
import { PlotView } from "../controls/PlotView";
import { useStyles } from "../controls/styles";

function Key({ line, children }: { line: string; children: string }) {
  return (
    <span style={{ whiteSpace: "nowrap", marginRight: 10, display: "inline-block" }}>
      <span style={{ display: "inline-block", width: 16, verticalAlign: "middle", borderTop: line }} /> {children}
    </span>
  );
}

/** The paper's Figure 2, with the tangent balance of its Figure 1. */
export function DealPlot({ analysis: { points, touch, sentence } }: { analysis: DealAnalysis }) {
  const shaded = ({ value, balance }: DealPoint) => Math.max(value, balance);
  return (
    <div>
      <PlotView
        description={`Collateral value and loan balance by month. ${sentence}`}
        options={() => ({
          height: 190,
          marginTop: 8,
          marginLeft: 34,
          marginRight: 8,
          marginBottom: 32,
          x: { label: "Month", ticks: 7 },
          y: { label: null, zero: true, grid: true, ticks: 5, tickFormat: "~s" },
          marks: [
            areaY(points, { x: "month", y1: "value", y2: shaded, fill: LINES.balance, fillOpacity: 0.35 }),
            touch &&
              line(points, {
                x: "month",
                y: "critical",
                stroke: "currentColor",
                strokeWidth: 1,
                strokeDasharray: "4 3",
              }),
            line(points, { x: "month", y: "value", stroke: LINES.value, strokeWidth: 2 }),
            line(points, { x: "month", y: "balance", stroke: LINES.balance, strokeWidth: 2 }),
            touch && dot([touch], { x: "month", y: "critical", fill: "currentColor", r: 3 }),
          ],
        })}
      />
      <p className={useStyles().note}>
        <Key line={`2px solid ${LINES.value}`}>Value</Key>
        <Key line={`2px solid ${LINES.balance}`}>Balance</Key>
        <Key line={`8px solid ${LINES.balance}59`}>Under water</Key>
        {touch && <Key line="1px dashed">Balance at the critical rate</Key>}
      </p>
    </div>
  );
}
