import type { RankedSolution, SolveResult } from "../../model/result";
import type { Solution } from "../../model/solution";

/** For each instructor, the number of their classes and then each class with its half-sections. */
type PackedSolution = Int32Array;

/** An answer so far. Most are never looked at, and thousands of maps are slow to copy between threads. */
export interface PackedResult extends Omit<SolveResult, "solutions"> {
  readonly solutions: readonly (Omit<RankedSolution, "solution"> & { readonly solution: PackedSolution })[];
}

function packSolution(solution: Solution): PackedSolution {
  const numbers: number[] = [];
  for (const teaching of solution) {
    numbers.push(teaching.size);
    for (const [classIndex, halves] of teaching) numbers.push(classIndex, halves);
  }
  return Int32Array.from(numbers);
}

function unpackSolution(numbers: PackedSolution): Solution {
  const solution: Map<number, number>[] = [];
  for (let at = 0; at < numbers.length;) {
    const teaching = new Map<number, number>();
    for (let left = numbers[at++]; left > 0; left--) teaching.set(numbers[at++], numbers[at++]);
    solution.push(teaching);
  }
  return solution;
}

export function pack(result: SolveResult): PackedResult {
  return { ...result, solutions: result.solutions.map((each) => ({ ...each, solution: packSolution(each.solution) })) };
}

export function unpack(result: PackedResult): SolveResult {
  const solutions = result.solutions.map((each) => ({ ...each, solution: unpackSolution(each.solution) }));
  return { ...result, solutions };
}
