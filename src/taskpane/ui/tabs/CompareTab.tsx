import { Body1 } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import type { Department } from "../../../model/department";
import { planScore } from "../../../model/wishes";
import { counted } from "../../../model/words";
import { compareSolutions } from "../../../report/compare/comparison";
import { scoreName } from "../../../solve/explain/phrases";
import { show } from "../../actions/navigate";
import { comparedSolutions, solutionSheets } from "../../state/selectors";
import type { Standing } from "../../state/solution-view";
import { ChangeList } from "../common/ChangeList";
import { Stack } from "../common/layout";
import { Alerts } from "../common/Note";
import { usePane, usePaneState } from "../pane-context";
import { SolutionPicker } from "./SolutionPicker";

/** Both are scored by the options of the later one, since its run may have weighed times otherwise. */
function scoreWords({ baseline }: Standing, { department, options, score: to }: Standing): string {
  const [word, from] = [scoreName(department), planScore(department, baseline.solution, options)];
  return from === to ? `The ${word} stays at ${to}.` : `The ${word} goes from ${from} to ${to}.`;
}

export function CompareTab({ department }: { readonly department: Department }): ReactElement {
  const pane = usePane();
  const state = usePaneState();
  const sheets = solutionSheets(state);
  const [from, to] = comparedSolutions(state);
  const compare = (...comparedIds: string[]): Promise<void> => show(pane, { comparedIds });
  const [before, after] = [from.standing, to.standing];
  const comparison = useMemo(
    () => before && after && compareSolutions(department, before.baseline, after.baseline.solution),
    [department, before, after],
  );

  return (
    <Stack gap="loose">
      <SolutionPicker label="From" sheets={sheets} sheetId={from.id} onPick={(id) => compare(id, to.id)} />
      <SolutionPicker label="To" sheets={sheets} sheetId={to.id} onPick={(id) => compare(from.id, id)} />
      <Body1 aria-live="polite">
        {before && after && comparison
          ? `${counted(comparison.changes.length, "person changes", "people change")}. ${scoreWords(before, after)}`
          : `${(before ? to : from).sheet.name} has rows that cannot be read.`}
      </Body1>
      {comparison && <Alerts alerts={comparison.alerts} />}
      {comparison && <ChangeList changes={comparison.changes} />}
    </Stack>
  );
}
