/* Every coefficient is whole, so a true difference is at least 1 and these need only cover rounding. */

/** A value this near to a whole number is whole, and a bound may be this much too low. Engines work to about 1e-7. */
export const TOLERANCE = 1e-6;
/** A weight or a reduced cost below this is 0. */
export const NEGLIGIBLE = 1e-7;
/** What one person's best schedule may be missed by. It stays under `TOLERANCE` in the sum over everybody. */
export const PRICING_TOLERANCE = 1e-10;
/** Duals show that there is no solution only if their bound is this far below 0. */
export const REFUTATION = 1e-3;
