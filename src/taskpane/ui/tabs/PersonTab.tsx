import { type ReactElement, useState } from "react";
import type { Department } from "../../../model/department";
import { shownSolutions } from "../../state/selectors";
import { Hint } from "../common/Hint";
import { InstructorPicker } from "../common/InstructorPicker";
import { Stack } from "../common/Stack";
import { usePaneState } from "../pane-context";
import { PersonChoices } from "./PersonChoices";
import { PersonOutcomes } from "./PersonOutcomes";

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
