import { Body1 } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import type { Department } from "../../../model/department";
import { counted } from "../../../model/words";
import { compareSolutions } from "../../../report/compare/comparison";
import { show } from "../../actions/navigate";
import { comparedSolutions, solutionSheets } from "../../state/selectors";
import { Alerts } from "../common/Alerts";
import { ChangeList } from "../common/ChangeList";
import { Stack } from "../common/Stack";
import { usePane, usePaneState } from "../pane-context";
import { SolutionPicker } from "./SolutionPicker";

function metricWords(from: number, to: number): string {
  return from === to ? `The metric stays at ${to}.` : `The metric goes from ${from} to ${to}.`;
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
          ? `${counted(comparison.changes.length, "person changes", "people change")}. ${metricWords(before.metric, after.metric)}`
          : `${(before ? to : from).sheet.name} has rows that cannot be read.`}
      </Body1>
      {comparison && <Alerts alerts={comparison.alerts} />}
      {comparison && <ChangeList changes={comparison.changes} />}
    </Stack>
  );
}
