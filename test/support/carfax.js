/** The new-car preset, typed apart from it: months and the share of cost kept. */
export const CARFAX = [
  [1, 0.9],
  [12, 0.8],
  [24, 0.68],
  [36, 0.578],
  [48, 0.4913],
  [60, 0.4176],
];
