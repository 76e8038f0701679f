import type { ReactElement } from "react";
import { minDifferenceOf, type Options } from "../../../model/options";
import { changeOptions } from "../../actions/change-settings";
import { departmentOf } from "../../state/selectors";
import { Picker } from "../common/Picker";
import { Stack } from "../common/Stack";
import { usePane, usePaneState } from "../pane-context";
import { NumberField } from "./NumberField";

const METHOD_HINTS: Readonly<Record<Options["method"], string>> = {
  ilp: "Finds the best assignments, and proves it.",
  hungarian: "Matches people to courses in rounds. It may miss the best.",
};

/** What most chairs never need to change. */
export function MoreOptions(): ReactElement {
  const pane = usePane();
  const state = usePaneState();
  const { options } = state.settings;
  const department = departmentOf(state);

  return (
    <Stack gap="loose">
      <Picker
        label="Who teaches a section"
        hint="To say it course by course, add a Split column of yes or no."
        value={options.split ?? ""}
        onPick={(split) => changeOptions(pane, { split: split || null })}
      >
        <option value="">As the sheets suggest</option>
        <option value="whole">One person</option>
        <option value="halves">One person, or two who share it</option>
      </Picker>
      <Picker
        label="Method"
        hint={METHOD_HINTS[options.method]}
        value={options.method}
        onPick={(method) => changeOptions(pane, { method })}
      >
        <option value="ilp">Exact</option>
        <option value="hungarian">Hungarian</option>
      </Picker>
      <NumberField
        option="minDifference"
        label="People who differ between solutions"
        hint="At least this many. Leave it empty to let Allot choose."
        placeholder={department ? String(minDifferenceOf(options, department.instructors.length)) : undefined}
      />
      <NumberField option="timeLimit" label="Time limit" unit="s" />
      <NumberField option="seed" label="Draw" hint="Ties are settled by lot. The same draw gives the same result." />
    </Stack>
  );
}
