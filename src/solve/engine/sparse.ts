import type { Linear } from "../integer-search/program";

/** Sums packed end to end, as highs takes a matrix. */
export function sparse(sums: readonly Linear[]): { starts: Int32Array; indices: Int32Array; values: Float64Array } {
  const starts = new Int32Array(sums.length + 1);
  sums.forEach(({ variables }, at) => (starts[at + 1] = starts[at] + variables.length));
  const indices = new Int32Array(starts[sums.length]);
  const values = new Float64Array(indices.length);
  sums.forEach(({ variables, coefficients }, at) => {
    indices.set(variables, starts[at]);
    values.set(coefficients, starts[at]);
  });
  return { starts, indices, values };
}
