import type { Department } from "../../model/department";
import type { Baseline, Solution } from "../../model/solution";
import { counted } from "../../model/words";
import { compareSolutions, OUTCOME_WORDS } from "../../report/compare/comparison";

/** Who gives up and who takes what, after what a chair must not overlook. `name` is that of the earlier solution. */
export function changeLines(
  department: Department,
  name: string,
  before: Baseline | Solution,
  after: Solution,
): string[] {
  const { alerts, changes } = compareSolutions(department, before, after);
  if (changes.length === 0) return [`Nobody changes from ${name}.`];
  return [
    ...alerts,
    `${counted(changes.length, "person changes", "people change")} from ${name}:`,
    ...changes.flatMap(({ instructor, outcome, loses, gains }) => [
      `  ${instructor}: ${OUTCOME_WORDS[outcome]}`,
      ...loses.map((what) => `    - ${what}`),
      ...gains.map((what) => `    + ${what}`),
    ]),
  ];
}
