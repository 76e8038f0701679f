/**
 * Sizes, limits and loads are amounts: whole 240ths of the department's unit. What people write is taken to the nearest
 * 120th, so that three of 0.33 make 1 and half of any section is still whole.
 */
export const LOAD_UNIT = 240;

/** The amount of so many sections or credits. */
export function amountOf(units: number): number {
  return 2 * Math.round((units * LOAD_UNIT) / 2);
}

/** An amount in sections or credits, with no more decimals than it takes to tell it from the next. */
export function unitsOf(amount: number): number {
  const rounded = (decimals: number): number => Number((amount / LOAD_UNIT).toFixed(decimals));
  const isExact = (units: number): boolean => Math.abs(units * LOAD_UNIT - amount) < 1e-6;
  return [rounded(2), rounded(3)].find(isExact) ?? (amountOf(rounded(2)) === amount ? rounded(2) : rounded(3));
}
