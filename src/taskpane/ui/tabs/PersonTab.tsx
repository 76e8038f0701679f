import { type ReactElement, type ReactNode, useState } from "react";
import { COURSE_TYPES, type Department, placeOf, type Rule } from "../../../model/department";
import { isSlot } from "../../../model/meetings";
import { sameTeaching } from "../../../model/solution";
import { hasWishes } from "../../../model/wishes";
import {
  choiceWords,
  counted,
  namesWords,
  narrowedWords,
  ruleWords,
  shareWords,
  typeWords,
} from "../../../model/words";
import { whenWords } from "../../../report/compare/phrases";
import { unmetWords } from "../../../report/compare/wishes";
import { holdingsOf } from "../../state/holdings";
import { shownSolutions } from "../../state/selectors";
import type { SolutionView } from "../../state/solution-view";
import { limitLines, loadWords, termLoadWords, timeLines, weekLines } from "../../state/words";
import { Facts } from "../common/Facts";
import { Heading, Hint, Stack } from "../common/layout";
import { Lines } from "../common/lists";
import { InstructorPicker } from "../common/Picker";
import { usePaneState } from "../pane-context";
import { PersonWeek } from "./PersonWeek";

/** A faculty member's own view. */
export function PersonTab({ department }: { readonly department: Department }): ReactElement {
  const state = usePaneState();
  const views = shownSolutions(state);
  const open = views.find(({ id }) => id === state.activeSheetId) ?? views[0];
  const [name, setName] = useState("");
  const index = department.instructors.findIndex((instructor) => instructor.name === name);

  return (
    <Stack gap="loose">
      <InstructorPicker department={department} name={name} onPick={setName} />
      {index < 0 ? (
        <Hint>Pick your name to see your choices as Allot read them{views.length > 0 && ", and what you get"}.</Hint>
      ) : (
        <>
          {open && hasWishes(department) && <OwnWeek instructor={index} view={open} />}
          {views.length > 0 && <PersonOutcomes instructor={index} views={views} />}
          <PersonChoices department={department} instructor={index} />
        </>
      )}
    </Stack>
  );
}

/** Their week in one solution, and which of their wishes it leaves unmet. */
function OwnWeek({
  instructor,
  view,
}: {
  readonly instructor: number;
  readonly view: SolutionView;
}): ReactElement | null {
  if (!view.standing) return null;
  const { department, baseline } = view.standing;
  const teaching = baseline.solution[instructor];
  const unmet = unmetWords(department, instructor, teaching);
  if (unmet.length === 0 && [...teaching.keys()].every((k) => department.classes[k].meets.every(isSlot))) return null;
  return (
    <Stack gap="tight">
      <Heading as="h3">Their week in {view.label}</Heading>
      <Lines lines={unmet} />
      <PersonWeek department={department} instructor={instructor} teaching={teaching} />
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
  const lines = holdingsOf(department, baseline.solution, instructor).flatMap(({ classIndex, halves }) => {
    const when = whenWords(department.classes[classIndex]);
    const line = `${shareWords(department, classIndex, halves)}, ${choiceWords(placeOf(department, instructor, classIndex))}`;
    return when ? [line, <Hint key="when"> {when}</Hint>] : [line];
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
  const { classes, classesOf, courses } = department;
  const { places, narrowedWishes = [] } = department.instructors[instructor];
  const choices = [...[...places].map(([course, place]) => ({ course, place })), ...narrowedWishes].sort(
    (a, b) => a.place - b.place,
  );
  const linesOf = (some: typeof choices): string[] =>
    some.map((wish) =>
      `${wish.place + 1}. ${narrowedWords(department, wish)} ${courses[wish.course].title ?? ""}`.trim(),
    );
  if (choices.length === 0) return [{ term: "Choices", lines: ["None listed"] }];
  if (!department.wording.degreeLevels) return [{ term: "Choices", lines: linesOf(choices) }];
  return COURSE_TYPES.map((type) => ({
    term: typeWords(department, { type }),
    lines: linesOf(choices.filter(({ course }) => classes[classesOf[course][0]]?.type === type)),
  }));
}

/** A row about a range of courses stands for many rules, and is told once. */
function ruleLines(department: Department, rules: readonly Rule[]): string[] {
  const byRow = new Map<unknown, Rule[]>();
  for (const rule of rules) {
    const row = rule.source?.cell ?? rule;
    byRow.set(row, [...(byRow.get(row) ?? []), rule]);
  }
  return [...byRow.values()].map(([first, ...others]) => {
    const words = ruleWords(department, first);
    return others.length > 0 ? `${words}; likewise ${counted(others.length, "more course")}` : words;
  });
}

function PersonChoices({ department, instructor }: ChoiceProps): ReactElement {
  const { instructors, terms } = department;
  const person = instructors[instructor];
  const rules = department.rules.filter((rule) => rule.instructor === instructor);
  const apart = [
    ...(person.notAtSameTimeAs ?? []),
    ...[...instructors.keys()].filter((i) => instructors[i].notAtSameTimeAs?.includes(instructor)),
  ];
  const facts = [
    { term: "Load", lines: limitLines(department, instructor) },
    {
      term: "Unavailable",
      lines: [
        ...timeLines(person.unavailable, terms),
        ...(apart.length > 0 ? [`At the same time as ${namesWords(department, apart)}`] : []),
      ],
    },
    { term: "Prefers", lines: timeLines(person.prefers, terms) },
    { term: "Avoids", lines: timeLines(person.avoids, terms) },
    { term: "Week", lines: weekLines(person) },
    ...listsOf(department, instructor),
    { term: "Priority", lines: [[], ["High"], ["Highest"]][(person.priority ?? 1) - 1] },
    { term: "Rules", lines: ruleLines(department, rules) },
  ];

  return (
    <Stack gap="tight">
      <Heading as="h3">Asked for</Heading>
      <Facts facts={facts.filter(({ lines }) => lines.length > 0)} />
    </Stack>
  );
}
