import type { ReactElement } from "react";
import { departmentOf, shownRun } from "../../state/selectors";
import { GiveDialog } from "../adjust/GiveDialog";
import { Disclosure } from "../common/Disclosure";
import { usePaneState } from "../pane-context";
import { RulesSection } from "../rules/RulesSection";
import { PersonTab } from "../tabs/PersonTab";
import { DraftSection } from "./DraftSection";
import { FailureSection } from "./Failure";
import { RunSection } from "./RunSection";

/** All that comes of generating: a run under way, why there is none, or the runs in the workbook. */
export function Results(): ReactElement {
  const state = usePaneState();
  const { draft, contents, checked, offer } = state;
  const department = departmentOf(state);
  const hasSolutions = shownRun(state) !== undefined || Boolean(contents?.ownSolutions.length);
  const failure = state.failure && <FailureSection failure={state.failure} />;

  if (draft?.result.solutions.length) {
    return (
      <>
        {failure}
        <DraftSection draft={draft} />
      </>
    );
  }
  return (
    <>
      {failure}
      {department && (checked || hasSolutions) && <RulesSection department={department} />}
      {hasSolutions && <RunSection />}
      {!hasSolutions && checked && department && (
        <Disclosure title="See one person's choices">
          <PersonTab department={department} />
        </Disclosure>
      )}
      {offer && <GiveDialog offer={offer} />}
    </>
  );
}
