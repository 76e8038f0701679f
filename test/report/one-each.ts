import { grid, inputsOf, type Row, runOf } from "./fixtures";

/** One course for each name, taught by its owner. */
export function oneEach(names: string[], codes: string[], solutions = 1) {
  const inputs = inputsOf([
    grid("Courses", [
      ["Course code", "Type", "Sections", "Title"],
      ...codes.map((code, c) => [code, "FD_CDC", 1, `Title ${c}`]),
    ]),
    grid("Preferences", [["Name", "Category", "FD CDC"], ...names.map((name, i) => [name, 2, codes[i]])]),
  ]);
  const run = runOf(inputs, [names.map((name, i): Row => [name, codes[i], 1])]);
  const [first] = run.result.solutions;
  return {
    ...run,
    result: { ...run.result, solutions: Array.from({ length: solutions }, (_, at) => ({ ...first, rank: at + 1 })) },
  };
}

export function ofSize(size: number, solutions = 1) {
  const numbers = Array.from({ length: size }, (_, i) => 1000 + i);
  return oneEach(
    numbers.map((n) => `Person ${n}`),
    numbers.map((n) => `GEO ${n}`),
    solutions,
  );
}
