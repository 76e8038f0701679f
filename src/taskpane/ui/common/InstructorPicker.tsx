import { type ReactElement, useMemo } from "react";
import type { Department } from "../../../model/department";
import { Picker } from "./Picker";

interface Props {
  readonly label?: string;
  readonly department: Department;
  readonly name: string;
  readonly onPick: (name: string) => void;
}

export function InstructorPicker({ label = "Instructor", department, name, onPick }: Props): ReactElement {
  const options = useMemo(
    () =>
      department.instructors
        .map((instructor) => instructor.name)
        .sort(new Intl.Collator().compare)
        .map((each) => (
          <option key={each} value={each}>
            {each}
          </option>
        )),
    [department],
  );
  return (
    <Picker label={label} value={name} onPick={onPick}>
      <option value="">Choose a name</option>
      {options}
    </Picker>
  );
}
