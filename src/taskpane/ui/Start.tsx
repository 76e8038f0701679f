import { Button, Tooltip } from "@fluentui/react-components";
import { OptionsRegular } from "@fluentui/react-icons";
import { type ReactElement, useState } from "react";
import { generate } from "../actions/generate";
import { hasNoInputs } from "../state/selectors";
import { ActionButton } from "./common/ActionButton";
import { Hint, Row, Stack } from "./common/layout";
import { FirstUse } from "./inputs/FirstUse";
import { OptionsForm } from "./options/OptionsForm";
import { OptionsSummary } from "./options/OptionsSummary";
import { usePane, usePaneState } from "./pane-context";

/** The one button, with its options folded away. */
export function Start(): ReactElement {
  const pane = usePane();
  const state = usePaneState();
  const [showsOptions, setShowsOptions] = useState(false);
  if (hasNoInputs(state)) return <FirstUse />;
  const isFirstRun = state.contents?.runs.length === 0 && !pane.files && !showsOptions;

  return (
    <Stack as="section" aria-label="Generate">
      <Row stretch>
        <ActionButton appearance="primary" size="large" action={() => generate(pane)}>
          Generate assignments
        </ActionButton>
        <Tooltip content="Options" relationship="label">
          <Button
            size="large"
            icon={<OptionsRegular />}
            aria-expanded={showsOptions}
            onClick={() => setShowsOptions(!showsOptions)}
          />
        </Tooltip>
      </Row>
      {showsOptions ? <OptionsForm /> : <OptionsSummary options={state.settings.options} prefix="Options: " />}
      {isFirstRun && <Hint>The best ones go on new sheets. Your own sheets stay as they are.</Hint>}
    </Stack>
  );
}
