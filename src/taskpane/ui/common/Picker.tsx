import { Field, makeStyles, Select } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useMemo } from "react";
import type { Department } from "../../../model/department";

// A select is otherwise as wide as its longest entry.
const useStyles = makeStyles({
  field: { gridTemplateColumns: "minmax(0, 1fr)" },
  select: { width: "100%", minWidth: 0 },
});

interface PickerProps<T extends string> {
  readonly label: string;
  readonly hint?: string;
  readonly value: T;
  readonly onPick: (value: T) => void;
  /** Options, whose values are all of the type of `value`. */
  readonly children: ReactNode;
}

/** The system's own list: it finds an entry as one types, and stays quick with thousands of them. */
export function Picker<T extends string>({ label, hint, value, onPick, children }: PickerProps<T>): ReactElement {
  const styles = useStyles();
  return (
    <Field label={label} hint={hint} className={styles.field}>
      <Select select={{ className: styles.select }} value={value} onChange={(_, data) => onPick(data.value as T)}>
        {children}
      </Select>
    </Field>
  );
}

interface InstructorPickerProps {
  readonly label?: string;
  readonly department: Department;
  readonly name: string;
  readonly onPick: (name: string) => void;
}

export function InstructorPicker({
  label = "Instructor",
  department,
  name,
  onPick,
}: InstructorPickerProps): ReactElement {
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
