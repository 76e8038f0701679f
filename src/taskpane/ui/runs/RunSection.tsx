import { makeStyles, MenuButton, MenuItemRadio, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { listed } from "../../../model/words";
import type { SolutionRecord } from "../../../report/record";
import { showRun } from "../../actions/navigate";
import { askToRemove } from "../../actions/runs";
import type { Run } from "../../state/contents";
import { validOptions } from "../../state/option-rules";
import { departmentOf, inputsChangedSince, notesOn, shownRun } from "../../state/selectors";
import { ActionButton } from "../common/ActionButton";
import { Heading, Hint, Row, Stack } from "../common/layout";
import { Note } from "../common/Note";
import { Popup } from "../common/Popup";
import { OptionsSummary } from "../options/OptionsSummary";
import { usePane, usePaneState } from "../pane-context";
import { RunTabs } from "../tabs/RunTabs";
import { FindingNotes } from "./FindingNotes";
import { RunMenu } from "./RunMenu";

function bestWords({ metric, score = metric }: SolutionRecord): string {
  return `${score === metric ? "metric" : "score"} ${score}`;
}

function RunSwitcher({ runs, shown }: { readonly runs: readonly Run[]; readonly shown: Run }): ReactElement {
  const pane = usePane();
  return (
    <Popup
      checkedValues={{ run: [shown.id] }}
      button={
        <MenuButton appearance="subtle" size="small">
          All runs
        </MenuButton>
      }
    >
      {runs.map((run) => (
        <MenuItemRadio key={run.id} name="run" value={run.id} onClick={() => showRun(pane, run)}>
          Run {run.run}
          {run.from !== undefined && ", re-plan"}
          {run.options.tradeoffs && ", trade-offs"}
          {run.solutions.length > 0 && `, ${bestWords(run.solutions[0].record)}`}
        </MenuItemRadio>
      ))}
    </Popup>
  );
}

function RunHeader({ run }: { readonly run: Run }): ReactElement {
  const { contents } = usePaneState();
  const runs = contents?.runs ?? [];
  const { finished } = run.options;
  return (
    <Stack gap="tight">
      <Row stretch>
        <Row>
          <Heading as="h2">Run {run.run}</Heading>
          {runs.length > 1 && <RunSwitcher runs={runs} shown={run} />}
        </Row>
        <RunMenu run={run} />
      </Row>
      {run.from !== undefined && (
        <Hint>
          Re-planned from {run.from}, {finished.length > 0 && `keeping ${listed(finished)}, `}fewest changes first
        </Hint>
      )}
      <OptionsSummary options={validOptions(run.options)} prefix="With " />
    </Stack>
  );
}

/** What to know before trusting a run's solutions. */
function RunNotes({ run }: { readonly run: Run }): ReactElement {
  const pane = usePane();
  const state = usePaneState();
  const isReadable = departmentOf(state) !== null;
  const remove = (
    <ActionButton size="small" action={() => askToRemove(pane, run.id)}>
      Remove this run
    </ActionButton>
  );

  return (
    <>
      {run.unfinished && (
        <Note intent="warning" actions={remove}>
          This run is not fully written. Somebody may be writing it now, or it was interrupted.
        </Note>
      )}
      {inputsChangedSince(run, state) && !state.failure && (
        <Note intent="warning">
          The inputs have changed since this run.{" "}
          {isReadable
            ? "Generate again, or re-plan, to take that in."
            : "They have errors now, so these are its scores as generated."}
        </Note>
      )}
      <FindingNotes problems={notesOn(run, state)} />
    </>
  );
}

const useStyles = makeStyles({
  section: { paddingTop: tokens.spacingVerticalS, borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
});

export function RunSection(): ReactElement {
  const run = shownRun(usePaneState());
  return (
    <Stack as="section" aria-label="Results" className={useStyles().section}>
      {run ? <RunHeader run={run} /> : <Heading as="h2">Your own assignments</Heading>}
      {run && <RunNotes run={run} />}
      <RunTabs />
    </Stack>
  );
}
