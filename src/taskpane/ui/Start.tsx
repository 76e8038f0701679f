import { Button, Tooltip } from "@fluentui/react-components";
import { OptionsRegular } from "@fluentui/react-icons";
import { type ReactElement, useState } from "react";
import { generate } from "../actions/generate";
import { phaseOf } from "../state/selectors";
import { ActionButton } from "./common/ActionButton";
import { Hint, Row, Stack } from "./common/layout";
import { FirstUse } from "./inputs/FirstUse";
import { OptionsForm } from "./options/OptionsForm";
import { OptionsSummary } from "./options/OptionsSummary";
import { usePane, usePaneState } from "./pane-context";

/** The one button, with its options folded away. */
export function Start(): ReactElement | null {
  const pane = usePane();
  const state = usePaneState();
  const [showsOptions, setShowsOptions] = useState(false);
  const phase = phaseOf(state);
  if (phase === "empty") return <FirstUse />;
  if (phase === "faculty") return null;
  // A plan in force is re-planned. Starting from scratch belongs with the runs.
  if (phase === "in-force" && state.contents?.runs.length) return null;
  const isFirstRun = state.contents && phase === "collecting" && !pane.files && !showsOptions;

  return (
    <Stack as="section" aria-label="Generate">
      <Row stretch>
        <ActionButton
          appearance={phase === "in-force" ? "secondary" : "primary"}
          size="large"
          action={() => generate(pane)}
        >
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
