import { type ReactElement, useMemo, useState } from "react";
import type { Department } from "../../../model/department";
import { departmentOf, shownSolutions } from "../../state/selectors";
import { Stack } from "../common/layout";
import { Tabs } from "../common/Tabs";
import { usePaneState } from "../pane-context";
import { SolutionList } from "../solutions/SolutionList";
import { Tradeoffs } from "../solutions/Tradeoffs";
import { CompareTab } from "./CompareTab";
import { PersonTab } from "./PersonTab";
import { WhyTab } from "./WhyTab";

const SOLUTIONS = "Solutions";

/** These need inputs that can be read. */
const QUESTIONS: Readonly<Record<string, (props: { department: Department }) => ReactElement>> = {
  Compare: CompareTab,
  Person: PersonTab,
  "Why not?": WhyTab,
};

export function RunTabs(): ReactElement | null {
  const state = usePaneState();
  const [tab, setTab] = useState(SOLUTIONS);
  const { contents, shownRunId, views: known } = state;
  const views = useMemo(() => shownSolutions({ contents, shownRunId, views: known }), [contents, shownRunId, known]);
  const department = departmentOf(state);
  if (views.length === 0) return null;
  if (!department) return <SolutionList views={views} />;
  const Question = QUESTIONS[tab];

  return (
    <Tabs names={[SOLUTIONS, ...Object.keys(QUESTIONS)]} selected={tab} onSelect={setTab}>
      {Question ? (
        <Question department={department} />
      ) : (
        <Stack>
          <Tradeoffs />
          <SolutionList views={views} />
        </Stack>
      )}
    </Tabs>
  );
}
