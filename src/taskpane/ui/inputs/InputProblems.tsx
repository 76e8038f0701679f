import { type ReactElement, useMemo } from "react";
import type { Problem } from "../../../model/problem";
import { showWarnings, tally } from "../../actions/inputs";
import { Disclosure } from "../common/Disclosure";
import { SeverityIcon } from "../common/Note";
import { usePane, usePaneState } from "../pane-context";
import { ProblemGroups } from "./ProblemGroups";

/** Errors are in plain sight. The rest take one line once a run starts, so that they leave room for its results. */
export function InputProblems({ problems }: { readonly problems: readonly Problem[] }): ReactElement {
  const pane = usePane();
  const { showsWarnings } = usePaneState();
  const [errors, others] = useMemo(
    () => [true, false].map((wanted) => problems.filter(({ severity }) => (severity === "error") === wanted)),
    [problems],
  );

  return (
    <div>
      <ProblemGroups problems={errors} />
      {others.length > 0 && (
        <Disclosure
          title={`${tally(others, "warning", "note")} about your sheets`}
          icon={<SeverityIcon severity={others[0].severity} />}
          isOpen={showsWarnings}
          onToggle={(isOpen) => showWarnings(pane, isOpen)}
        >
          <ProblemGroups problems={others} />
        </Disclosure>
      )}
    </div>
  );
}
