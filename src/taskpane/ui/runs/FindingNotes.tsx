import type { ReactElement } from "react";
import type { Problem } from "../../../model/problem";
import { Stack } from "../common/layout";
import { Note } from "../common/Note";
import { ProblemItem } from "../inputs/ProblemItem";

/** What the solver has to say: conflicts, who is idle, what fairness bought. There are few, and each matters. */
export function FindingNotes({ problems }: { readonly problems: readonly Problem[] }): ReactElement[] {
  return problems.map((problem, at) => (
    <Note key={at} intent={problem.severity === "note" ? "info" : problem.severity}>
      <Stack gap="tight">
        <ProblemItem problem={problem} />
      </Stack>
    </Note>
  ));
}
