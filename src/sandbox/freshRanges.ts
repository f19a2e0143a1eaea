// Univer keeps a range's values for the rest of a calculation, but lets ROWS and its like read a range before its cells
// are calculated. Other formulas would then get those stale values, and give wrong numbers.
import { BaseReferenceObject } from "@univerjs/preset-sheets-core";

export function readRangesAfresh(): void {
  const { prototype } = BaseReferenceObject;
  const read = Reflect.get(prototype, "toArrayValueObject");
  prototype.toArrayValueObject = function (this: BaseReferenceObject) {
    return read.call(this, false);
  };
}
