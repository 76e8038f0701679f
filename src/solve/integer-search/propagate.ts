import { type Program, rangeOf } from "./program";

/** Tightens every bound by what the rows imply. Null means that no integer point exists. */
export function propagate(program: Program): Program | null {
  const tightened = { lower: [...program.lower], upper: [...program.upper], rows: program.rows };
  const { lower, upper } = tightened;
  if (lower.some((least, variable) => least > upper[variable])) return null;
  if (program.rows.some((row) => row.lower > row.upper)) return null;

  for (let changed = true; changed;) {
    changed = false;
    for (const row of program.rows) {
      const [least, most] = rangeOf(row, tightened);
      const roomToRise = row.upper - least;
      const roomToFall = most - row.lower;
      if (roomToRise < 0 || roomToFall < 0) return null;
      if (least >= row.lower && most <= row.upper) continue;

      for (let at = 0; at < row.variables.length; at++) {
        const variable = row.variables[at];
        const span = upper[variable] - lower[variable];
        if (span === 0) continue;
        const coefficient = row.coefficients[at];
        const aboveLower = Math.floor((coefficient > 0 ? roomToRise : roomToFall) / Math.abs(coefficient));
        const belowUpper = Math.floor((coefficient > 0 ? roomToFall : roomToRise) / Math.abs(coefficient));
        if (aboveLower >= span && belowUpper >= span) continue;
        upper[variable] -= Math.max(0, span - aboveLower);
        lower[variable] += Math.max(0, span - belowUpper);
        if (lower[variable] > upper[variable]) return null;
        changed = true;
      }
    }
  }
  return tightened;
}
