import type { Residuals } from "./assumptions";

export interface Preset extends Residuals {
  readonly name: string;
}

function iSeeCars(name: string, vehicles: string, lostPercent: number): Preset {
  return {
    name,
    source: `iSeeCars, 2025: ${vehicles} lose ${lostPercent}% in five years. Taken here at a constant rate.`,
    points: [[60, (1000 - lostPercent * 10) / 1000]],
  };
}

function bea(name: string, assets: string, lostPercent: number): Preset {
  return {
    name,
    source: `US Bureau of Economic Analysis: ${assets}, ${lostPercent}% a year.`,
    points: [[12, (10_000 - lostPercent * 100) / 10_000]],
  };
}

const TRUCK_SHARES = [0.806, 0.576, 0.506, 0.435, 0.386, 0.345, 0.265, 0.223, 0.208, 0.188];

/** The keys are stored in workbooks. */
export const PRESETS = {
  newCar: {
    name: "New car (Carfax)",
    source: "Carfax: over 10% lost in the first month (10% here), about 20% in the first year, then about 15% a year.",
    points: [
      [1, 0.9],
      [12, 0.8],
      [24, 0.68],
      [36, 0.578],
      [48, 0.4913],
      [60, 0.4176],
    ],
  },
  allVehicles: iSeeCars("All vehicles (iSeeCars)", "all vehicles", 45.6),
  pickup: iSeeCars("Light truck (iSeeCars)", "trucks", 40.4),
  suv: iSeeCars("SUV (iSeeCars)", "SUVs", 48.9),
  electric: iSeeCars("Electric car (iSeeCars)", "electric vehicles", 58.8),
  heavyTruck: {
    name: "Heavy truck (NREL)",
    source: "National Renewable Energy Laboratory, T3CO: residual values of a Class 8 truck, years 1 to 10.",
    points: TRUCK_SHARES.map((share, year) => [12 * (year + 1), share]),
  },
  construction: bea("Construction machinery (BEA)", "construction machinery other than tractors", 15.5),
  farmTractor: bea("Farm tractor (BEA)", "farm tractors", 14.52),
  industrial: bea("Industrial equipment (BEA)", "general industrial equipment", 10.72),
} satisfies Record<string, Preset>;
export type PresetKey = keyof typeof PRESETS;
