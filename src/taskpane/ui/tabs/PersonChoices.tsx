import type { ReactElement } from "react";
import { COURSE_TYPES, type Department } from "../../../model/department";
import { ruleWords, typeWords } from "../../../model/words";
import { choicesOf, courseWords } from "../../state/choices";
import { awayLines, limitLines } from "../../state/words";
import { Facts } from "../common/Facts";
import { Heading } from "../common/Heading";
import { Stack } from "../common/Stack";

interface Props {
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

export function PersonChoices({ department, instructor }: Props): ReactElement {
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
