import { useState } from "react";
import { counted } from "../../analysis/text";
import { Note } from "../controls/Actions";
import { Fold } from "../controls/Fold";
import { OneValue } from "../controls/OneValue";
import type { TabProps } from "../tab";
import { readTiers, withTier } from "./readTiers";
import { TierTable } from "./TierTable";

/** The whole table of tiers, with no tape in sight. */
export function TiersEditor({ settings: { tiers }, update }: Pick<TabProps, "settings" | "update">) {
  // A tier with no figure is not stored, so its row is kept here.
  const [added, setAdded] = useState<readonly string[]>([]);
  const isStored = (name: string) => tiers.some((tier) => tier.column === undefined && tier.name === name);
  const rows = [
    ...tiers,
    ...added
      .filter((name) => !isStored(name))
      .map((name) => ({ name, column: undefined, annualDefault: "", saleDiscount: "" })),
  ];
  const keepRow = (name: string) => setAdded([...new Set([...added, name])]);
  return (
    <Fold isNested title="Tiers" summary={tiers.length > 0 ? counted(tiers.length, "tier") : "none"}>
      {[...new Set(rows.map(({ column }) => column))].map((column) => {
        const ofColumn = rows.filter((tier) => tier.column === column);
        return (
          <div key={`${column}`}>
            {column !== undefined && <Note>For a tape's column "{column}":</Note>}
            <TierTable
              rows={ofColumn}
              problems={readTiers(ofColumn).problems}
              onChange={(tier) => {
                if (column === undefined) keepRow(tier.name);
                update({ tiers: withTier(tiers, tier) });
              }}
            />
          </div>
        );
      })}
      <OneValue
        key={added.length}
        label="Add a tier"
        hint="Its name or score band, as a tape has it"
        onUse={(name) => name && keepRow(name)}
      />
      <Note>A deal and a book can each use these. A blank takes the figure above, and a tier with no figure goes.</Note>
    </Fold>
  );
}
