import type { ReactElement, ReactNode } from "react";
import { placeOf } from "../../../model/department";
import { meetsText } from "../../../model/meetings";
import { sameTeaching } from "../../../model/solution";
import { choiceWords, shareWords } from "../../../model/words";
import { holdingsOf } from "../../state/holdings";
import type { SolutionView } from "../../state/solution-view";
import { loadWords, termLoadWords } from "../../state/words";
import { Facts } from "../common/Facts";
import { Heading } from "../common/Heading";
import { Hint } from "../common/Hint";
import { Stack } from "../common/Stack";

interface Props {
  readonly instructor: number;
  readonly views: readonly SolutionView[];
}

function teachingLines({ standing }: SolutionView, instructor: number): ReactNode[] {
  if (!standing) return ["The sheet cannot be read"];
  const { department, baseline } = standing;
  const lines = holdingsOf(department, baseline.solution, instructor).flatMap(({ taught, halves }) => {
    const { meets } = department.classes[taught];
    const line = `${shareWords(department, taught, halves)}, ${choiceWords(placeOf(department, instructor, taught))}`;
    return meets.length > 0 ? [line, <Hint key="meets"> {meetsText(meets)}</Hint>] : [line];
  });
  const loads = [loadWords, termLoadWords].map((words) => words(department, instructor, baseline.solution[instructor]));
  return [...(lines.length > 0 ? lines : ["Nothing"]), <Hint key="load"> {loads.filter(Boolean).join(": ")}</Hint>];
}

export function PersonOutcomes({ instructor, views }: Props): ReactElement {
  const teachings = views.map(({ standing }) => standing?.baseline.solution[instructor]);
  const facts = views.map((view, at) => {
    const own = teachings[at];
    const twin = teachings.findIndex((other) => own && other && sameTeaching(own, other));
    const isRepeat = twin >= 0 && twin < at;
    return { term: view.label, lines: isRepeat ? [`As in ${views[twin].label}`] : teachingLines(view, instructor) };
  });
  return (
    <Stack gap="tight">
      <Heading as="h3">Teaches</Heading>
      <Facts facts={facts} />
    </Stack>
  );
}
