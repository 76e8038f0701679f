import { type ReactElement, type ReactNode, useState } from "react";
import { COURSE_TYPES, type Department, placeOf } from "../../../model/department";
import { meetsText } from "../../../model/meetings";
import { sameTeaching } from "../../../model/solution";
import { choiceWords, ruleWords, shareWords, typeWords } from "../../../model/words";
import { choicesOf, courseWords } from "../../state/choices";
import { holdingsOf } from "../../state/holdings";
import { shownSolutions } from "../../state/selectors";
import type { SolutionView } from "../../state/solution-view";
import { awayLines, limitLines, loadWords, termLoadWords } from "../../state/words";
import { Facts } from "../common/Facts";
import { Heading } from "../common/Heading";
import { Hint } from "../common/Hint";
import { InstructorPicker } from "../common/InstructorPicker";
import { Stack } from "../common/Stack";
import { usePaneState } from "../pane-context";

/** A faculty member's own view. */
export function PersonTab({ department }: { readonly department: Department }): ReactElement {
  const views = shownSolutions(usePaneState());
  const [name, setName] = useState("");
  const index = department.instructors.findIndex((instructor) => instructor.name === name);

  return (
    <Stack gap="loose">
      <InstructorPicker department={department} name={name} onPick={setName} />
      {index < 0 ? (
        <Hint>Pick your name to see your choices as Allot read them{views.length > 0 && ", and what you get"}.</Hint>
      ) : (
        <>
          {views.length > 0 && <PersonOutcomes instructor={index} views={views} />}
          <PersonChoices department={department} instructor={index} />
        </>
      )}
    </Stack>
  );
}

interface OutcomeProps {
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

function PersonOutcomes({ instructor, views }: OutcomeProps): ReactElement {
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

interface ChoiceProps {
  readonly department: Department;
  readonly instructor: number;
}

/** A list for each type where the department has degree levels, and otherwise one ranking. */
function listsOf(department: Department, instructor: number): { term: string; lines: string[] }[] {
  const choices = choicesOf(department, instructor);
  const linesOf = (some: typeof choices): string[] =>
    some.map(({ course, place }) => `${place + 1}. ${courseWords(course)}`);
  if (choices.length === 0) return [{ term: "Choices", lines: ["None listed"] }];
  if (!department.wording.degreeLevels) return [{ term: "Choices", lines: linesOf(choices) }];
  return COURSE_TYPES.map((type) => ({
    term: typeWords(department, { type }),
    lines: linesOf(choices.filter((choice) => choice.type === type)),
  }));
}

function PersonChoices({ department, instructor }: ChoiceProps): ReactElement {
  const { unavailable = [] } = department.instructors[instructor];
  const rules = department.rules.filter((rule) => rule.instructor === instructor);
  const facts = [
    { term: "Load", lines: limitLines(department, instructor) },
    { term: "Unavailable", lines: awayLines(unavailable) },
    ...listsOf(department, instructor),
    { term: "Rules", lines: rules.map((rule) => ruleWords(department, rule)) },
  ];

  return (
    <Stack gap="tight">
      <Heading as="h3">Asked for</Heading>
      <Facts facts={facts.filter(({ lines }) => lines.length > 0)} />
    </Stack>
  );
}
