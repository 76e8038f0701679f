import { makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { electiveOutcome } from "../../../model/solution";
import { counted } from "../../../model/words";
import type { Comparison } from "../../../report/compare/comparison";
import { farUnderLoad, worstOff } from "../../../report/compare/people";
import { titledWords } from "../../../report/compare/phrases";
import { unmetWords } from "../../../report/compare/wishes";
import { askToReplan } from "../../actions/generate";
import { PublishButton } from "../../publish/PublishButton";
import { selectedHoldings } from "../../state/selectors";
import type { SheetView, Standing } from "../../state/solution-view";
import { isAsGenerated } from "../../state/verdict";
import { RowActions } from "../adjust/RowActions";
import { ActionButton } from "../common/ActionButton";
import { ChangeList } from "../common/ChangeList";
import { Disclosure } from "../common/Disclosure";
import { Heading, Row, Stack } from "../common/layout";
import { Lines, LongList, Remarks } from "../common/lists";
import { usePane, usePaneState } from "../pane-context";
import { Broken } from "./Broken";
import { Hires } from "./Hires";

const useStyles = makeStyles({
  details: {
    paddingInline: tokens.spacingHorizontalMNudge,
    "> *": {
      display: "flex",
      paddingBlock: tokens.spacingVerticalS,
      borderTop: `1px solid ${tokens.colorNeutralStroke3}`,
    },
    "> :empty": { display: "none" },
  },
});

interface Props {
  readonly view: SheetView;
  /** How it differs from the solution that it was re-planned from. */
  readonly replanned?: Comparison;
}

/** What is broken in the solution in view, and what can be done with it. */
export function SolutionDetails({ view, replanned }: Props): ReactElement {
  const styles = useStyles();
  const pane = usePane();
  const { selectedRows } = usePaneState();
  const { standing } = view;
  const selected = useMemo(() => selectedHoldings(view, selectedRows), [view, selectedRows]);

  return (
    <div className={styles.details}>
      {view.broken.length > 0 && !isAsGenerated(view) && <Broken view={view} />}
      {standing && (
        <>
          {!pane.files && <RowActions view={view} standing={standing} selected={selected} />}
          <Stack gap="tight">
            {replanned && replanned.changes.length > 0 && (
              <Disclosure title="Who changes" startsOpen>
                <ChangeList changes={replanned.changes} />
              </Disclosure>
            )}
            <Hires view={view} standing={standing} />
            <People standing={standing} />
            <Electives standing={standing} />
          </Stack>
          <Row>
            <PublishButton view={view} />
            <ActionButton size="small" action={() => askToReplan(pane, view.id)}>
              Re-plan from this
            </ActionButton>
          </Row>
          <Unmet standing={standing} />
        </>
      )}
    </div>
  );
}

/** Every unmet wish, person by person. It comes last, since it may be long. */
function Unmet({ standing: { department, baseline } }: { readonly standing: Standing }): ReactElement | null {
  const people = useMemo(
    () =>
      baseline.solution
        .map((teaching, i) => ({ name: department.instructors[i].name, lines: unmetWords(department, i, teaching) }))
        .filter(({ lines }) => lines.length > 0),
    [department, baseline],
  );
  const count = people.reduce((sum, { lines }) => sum + lines.length, 0);
  if (count === 0) return null;
  return (
    <Stack>
      <Heading as="h3">{counted(count, "wish is", "wishes are")} not met </Heading>
      <LongList items={people} atFirst={30} keyOf={({ name }) => name}>
        {({ name, lines }) => <Lines heading={name} lines={lines} />}
      </LongList>
    </Stack>
  );
}

/** Those who have most reason to complain of a solution. */
function People({ standing: { department, baseline } }: { readonly standing: Standing }): ReactElement {
  const [worst, under] = useMemo(
    () => [worstOff(department, baseline.solution), farUnderLoad(department, baseline.solution)],
    [department, baseline],
  );
  return (
    <>
      {worst.length > 0 && (
        <Disclosure title="Who does worst">
          <Remarks remarks={worst} />
        </Disclosure>
      )}
      {under.length > 0 && (
        <Disclosure title={`${counted(under.length, "person is", "people are")} far under their load`}>
          <Remarks remarks={under} />
        </Disclosure>
      )}
    </>
  );
}

function Electives({ standing: { department, baseline } }: { readonly standing: Standing }): ReactElement | null {
  const { running, wanted } = useMemo(() => electiveOutcome(department, baseline.solution), [department, baseline]);
  if (running.length + wanted.length === 0) return null;
  const names = (classes: readonly number[]): string[] => classes.map((k) => titledWords(department, k));

  return (
    <Disclosure
      title={running.length === 0 ? "No elective runs" : counted(running.length, "elective runs", "electives run")}
    >
      <Stack>
        <Lines heading="Running" lines={names(running)} />
        <Lines heading="Wanted, but not running" lines={names(wanted)} />
      </Stack>
    </Disclosure>
  );
}
