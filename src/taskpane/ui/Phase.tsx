import { Link } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { showPlan, showRun } from "../actions/navigate";
import { planStatus } from "../publish/plan-status";
import { PlanInForce } from "../publish/PlanInForce";
import type { Contents } from "../state/contents";
import { departmentOf, phaseOf, shownRun } from "../state/selectors";
import { NextYear } from "../year/NextYear";
import { OwnWishes } from "../year/OwnWishes";
import { GiveDialog } from "./adjust/GiveDialog";
import { Disclosure } from "./common/Disclosure";
import { Hint, Row } from "./common/layout";
import { InputsSection } from "./inputs/InputsSection";
import { usePane, usePaneState } from "./pane-context";
import { DraftSection } from "./runs/DraftSection";
import { FailureSection } from "./runs/Failure";
import { FindingNotes } from "./runs/FindingNotes";
import { RunSection } from "./runs/RunSection";
import { PersonTab } from "./tabs/PersonTab";

/** The plan in force in one line, while the chair is among the runs. */
function PlanLine({ contents }: { readonly contents: Contents }): ReactElement {
  const pane = usePane();
  const [{ name, sourceSheet }] = contents.plans;
  const source = usePaneState().views.get(sourceSheet?.id ?? "");
  const { unpublished } = useMemo(() => planStatus(contents, source), [contents, source]);
  return (
    <Hint>
      <Link inline onClick={() => showPlan(pane)}>
        {name}
      </Link>{" "}
      is in force{unpublished ? ", without the changes made since it was published" : ""}.
    </Hint>
  );
}

/** What stands in the way: why the last attempt failed or else, before it is made, the rules that cannot be kept. */
function Obstacles(): ReactElement {
  const { failure, contents } = usePaneState();
  return failure ? <FailureSection failure={failure} /> : <FindingNotes problems={contents?.contradictions ?? []} />;
}

function InForce(): ReactElement {
  const pane = usePane();
  const newest = usePaneState().contents?.runs.at(0);
  return (
    <>
      <PlanInForce>
        <NextYear />
      </PlanInForce>
      <Obstacles />
      <InputsSection />
      {newest && (
        <Row>
          <Link onClick={() => showRun(pane, newest)}>Back to the runs</Link>
        </Row>
      )}
    </>
  );
}

/** The inputs, and all that comes of generating: a run under way, or the runs in the workbook. */
function Planning(): ReactElement {
  const state = usePaneState();
  const { draft, contents, checked, offer } = state;
  const department = departmentOf(state);
  const hasSolutions = shownRun(state) !== undefined || Boolean(contents?.ownSolutions.length);
  return (
    <>
      {contents && contents.plans.length > 0 && <PlanLine contents={contents} />}
      <InputsSection />
      <Obstacles />
      {draft?.result.solutions.length ? (
        <DraftSection draft={draft} />
      ) : (
        <>
          {hasSolutions && <RunSection />}
          {!hasSolutions && checked && department && (
            <Disclosure title="See one person's choices">
              <PersonTab department={department} />
            </Disclosure>
          )}
          {offer && <GiveDialog offer={offer} />}
        </>
      )}
    </>
  );
}

/** What fits where the chair is in the year. */
export function Phase(): ReactElement {
  const phase = phaseOf(usePaneState());
  if (phase === "faculty") return <OwnWishes />;
  return phase === "in-force" ? <InForce /> : <Planning />;
}
