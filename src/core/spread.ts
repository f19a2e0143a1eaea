// Uncertain value: the log of the value at period n is normal, with median v(n) and standard deviation s(n).
import { type Curve, logShareAt } from "./curve";
import type { OptionValues } from "./options";

function wholeSpread(n: number, { periodsPerYear, scatter, annualVolatility, annualDepreciationSpread }: OptionValues) {
  const t = n / periodsPerYear;
  const drift = annualDepreciationSpread * t;
  return Math.sqrt(scatter * scatter + annualVolatility * annualVolatility * t + drift * drift);
}

/** s(n). It is taken at whole periods, and runs straight between them. */
export function spreadAt(period: number, options: OptionValues): number {
  const whole = Math.floor(period);
  const before = wholeSpread(whole, options);
  return whole === period ? before : before + (period - whole) * (wholeSpread(whole + 1, options) - before);
}

/** What every loan of one model shares at each whole period. It is worked out once, as far as it is asked for. */
export class Outlook {
  /** ln v(n) at the median, before depreciation. */
  readonly logValues: number[] = [];
  /** s(n). */
  readonly spreads: number[] = [];
  /** The mean value, v(n) · exp(s(n)² / 2), before depreciation. It may overflow. */
  readonly means: number[] = [];

  constructor(
    private readonly options: OptionValues,
    private readonly curve: Curve,
  ) {}

  upTo(last: number): this {
    if (last < this.spreads.length) return this;
    const logKept = Math.log1p(-this.options.haircut);
    for (let n = this.spreads.length; n <= last; n++) {
      this.logValues.push(logKept + logShareAt(this.curve, n));
      this.spreads.push(wholeSpread(n, this.options));
      this.means.push(Math.exp(this.logValues[n] + 0.5 * this.spreads[n] ** 2));
    }
    return this;
  }
}
