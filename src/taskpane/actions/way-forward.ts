import type { CellRef } from "../../model/grid";
import type { Pane } from "../pane";
import type { Failure } from "../state/results-state";
import { ruleGroups } from "../state/rules";
import { departmentOf } from "../state/selectors";
import { tryAgain } from "./generate";
import { removeRules } from "./rules";

/** The one click that gives a solution after a failure. */
interface WayForward {
  readonly label: string;
  readonly hint: string;
  take(pane: Pane): Promise<void>;
}

const HIRING = "Each solution then lists what to hire for.";

/** Says whether the rule has gone. If not, the pane's notice says why. */
async function removeRuleAt(pane: Pane, { sheet, cell }: CellRef): Promise<boolean> {
  const groupNow = (): ReturnType<typeof ruleGroups>[number] | undefined => {
    const department = departmentOf(pane.store.get());
    return (department ? ruleGroups(department) : []).find(
      ({ source }) => source?.sheet === sheet && source.cell === cell,
    );
  };
  const group = groupNow();
  if (group) await removeRules(pane, group, { sheet, cell });
  return !groupNow();
}

export function wayForward({ attempt, result }: Failure): WayForward | undefined {
  const { problems, unstaffedWouldHelp, rulesInTheWay = [] } = result;
  if (unstaffedWouldHelp) {
    const take = (pane: Pane): Promise<void> => tryAgain(pane, attempt, { allowUnstaffed: true });
    return { label: "Leave sections unstaffed", hint: HIRING, take };
  }
  if (rulesInTheWay.length === 0) return undefined;
  const needsHires = problems.length > rulesInTheWay.length && problems[0].code === "shortage";
  const rules = rulesInTheWay.length > 1 ? `the ${rulesInTheWay.length} rules` : "the rule";
  return {
    label: `Remove ${rules} and ${needsHires ? "leave sections unstaffed" : "try again"}`,
    hint: `This empties ${rulesInTheWay.length > 1 ? "their rows" : "its row"}. ${needsHires ? HIRING : ""}`,
    async take(pane) {
      for (const { source } of rulesInTheWay) if (!(await removeRuleAt(pane, source!))) return;
      await tryAgain(pane, attempt, needsHires ? { allowUnstaffed: true } : {});
    },
  };
}
