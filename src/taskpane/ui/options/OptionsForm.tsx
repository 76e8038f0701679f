import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { ROLES } from "../../../input/reading";
import { DEFAULT_OPTIONS } from "../../../model/options";
import { changeOptions } from "../../actions/change-settings";
import { setUpSheets } from "../../actions/set-up";
import { optionUses } from "../../state/option-uses";
import { departmentOf } from "../../state/selectors";
import { ActionButton } from "../common/ActionButton";
import { Disclosure } from "../common/Disclosure";
import { Picker } from "../common/Picker";
import { Row } from "../common/Row";
import { Stack } from "../common/Stack";
import { usePane, usePaneState } from "../pane-context";
import { MoreOptions } from "./MoreOptions";
import { NumberField } from "./NumberField";
import { OBJECTIVE_WORDS } from "./objectives";
import { Switches } from "./Switches";

const useStyles = makeStyles({
  form: {
    padding: tokens.spacingHorizontalM,
    borderRadius: tokens.borderRadiusMedium,
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground2,
  },
});

export function OptionsForm(): ReactElement {
  const styles = useStyles();
  const pane = usePane();
  const state = usePaneState();
  const { options } = state.settings;
  const department = departmentOf(state);
  const uses = useMemo(() => optionUses(department), [department]);
  const { hint, hasMargin } = OBJECTIVE_WORDS[options.objective];

  return (
    <Stack gap="loose" role="group" aria-label="Options" className={styles.form}>
      <Picker
        label="Aim for"
        hint={hint}
        value={options.objective}
        onPick={(objective) => changeOptions(pane, { objective })}
      >
        {Object.entries(OBJECTIVE_WORDS)
          .filter(([objective, { needs }]) => !needs || uses[needs] || objective === options.objective)
          .map(([objective, { label }]) => (
            <option key={objective} value={objective}>
              {label}
            </option>
          ))}
      </Picker>
      {hasMargin && <NumberField option="fairMargin" label="Metric to give up, at most" unit="%" />}
      <NumberField option="count" label="Number of solutions" />
      <Switches uses={uses} />
      <Disclosure title="More options">
        <MoreOptions />
      </Disclosure>
      <Row>
        <Button size="small" onClick={() => changeOptions(pane, DEFAULT_OPTIONS)}>
          Reset options
        </Button>
        {ROLES.some((role) => !state.contents?.reading.sheets[role]) && (
          <ActionButton size="small" action={() => setUpSheets(pane)}>
            Add missing sheets
          </ActionButton>
        )}
      </Row>
    </Stack>
  );
}
