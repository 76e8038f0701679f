import { type ReactElement, useMemo, useState } from "react";
import type { Department } from "../../../model/department";
import { askWhyNot } from "../../actions/why-not";
import { explanationOf, wishesToAsk, type WishToAsk } from "../../state/explanation";
import { activeSolution, shownSolutions } from "../../state/selectors";
import { ActionButton } from "../common/ActionButton";
import { Hint, Row, Stack } from "../common/layout";
import { InstructorPicker, Picker } from "../common/Picker";
import { usePane, usePaneState } from "../pane-context";
import { SolutionPicker } from "./SolutionPicker";
import { WhyAnswerCard } from "./WhyAnswerCard";

function optionsOf(wishes: readonly WishToAsk[]): ReactElement[] {
  return [...new Set(wishes.map(({ group }) => group))].map((title) => (
    <optgroup key={title} label={title}>
      {wishes
        .filter(({ group }) => group === title)
        .map(({ name, label }) => (
          <option key={name} value={name}>
            {label}
          </option>
        ))}
    </optgroup>
  ));
}

export function WhyTab({ department }: { readonly department: Department }): ReactElement {
  const pane = usePane();
  const state = usePaneState();
  const [asked, setAsked] = useState(state.explanation?.question ?? { sheetId: "", instructor: "", wish: "" });
  const views = shownSolutions(state);
  const start = views.find(({ id }) => id === asked.sheetId) ?? activeSolution(state) ?? views[0];
  const instructor = department.instructors.findIndex(({ name }) => name === asked.instructor);
  const teaching = start.standing?.baseline.solution[instructor];
  const wishes = useMemo(() => wishesToAsk(department, instructor, teaching), [department, instructor, teaching]);
  const options = useMemo(() => optionsOf(wishes), [wishes]);
  const wish = wishes.some(({ name }) => name === asked.wish) ? asked.wish : "";
  const question = { ...asked, wish, sheetId: start.id };
  const explanation = explanationOf(state, question);
  const hasTimes = department.classes.some(({ meets }) => meets.length > 0);

  return (
    <Stack gap="loose">
      <Hint>Find out what it would take to give somebody a course{hasTimes && ", or to free them at some time"}.</Hint>
      <InstructorPicker
        department={department}
        name={question.instructor}
        onPick={(name) => setAsked({ ...asked, instructor: name })}
      />
      <Picker
        label={hasTimes ? "Course or time" : "Course"}
        value={wish}
        onPick={(name) => setAsked({ ...asked, wish: name })}
      >
        <option value="">Choose one</option>
        {options}
      </Picker>
      <SolutionPicker
        label="Starting from"
        sheets={views.map(({ sheet }) => sheet)}
        sheetId={question.sheetId}
        onPick={(sheetId) => setAsked({ ...asked, sheetId })}
      />
      <Row>
        <ActionButton unavailable={instructor < 0 || !wish} action={() => askWhyNot(pane, question)}>
          Find out
        </ActionButton>
      </Row>
      {explanation && <WhyAnswerCard explanation={explanation} />}
    </Stack>
  );
}
