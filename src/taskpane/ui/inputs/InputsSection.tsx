import { Link, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { clearExample, isExample } from "../../actions/example";
import { showReading } from "../../actions/glossary";
import { checkSheets } from "../../actions/inputs";
import { setUpSheets } from "../../actions/set-up";
import { hasNoInputs } from "../../state/selectors";
import { LeaveForm } from "../browser/LeaveForm";
import { ActionButton } from "../common/ActionButton";
import { Disclosure } from "../common/Disclosure";
import { Hint } from "../common/Hint";
import { Row } from "../common/Row";
import { Stack } from "../common/Stack";
import { usePane, usePaneState } from "../pane-context";
import { InputProblems } from "./InputProblems";
import { SheetPickers } from "./SheetPickers";
import { StylePicker } from "./StylePicker";

const useStyles = makeStyles({
  links: { display: "flex", flexWrap: "wrap", columnGap: tokens.spacingHorizontalL },
  link: { ...typographyStyles.caption1, minHeight: "24px", textAlign: "start" },
});

/** How the sheets were understood, and what is wrong with them. */
export function InputsSection(): ReactElement | null {
  const styles = useStyles();
  const pane = usePane();
  const state = usePaneState();
  if (!state.contents) return null;
  const { understood, problems, sheets, department } = state.contents.reading;
  const isEmpty = hasNoInputs(state);
  const lacksSheet = !sheets.courses || !sheets.preferences;

  return (
    <Stack as="section" aria-label="Your sheets">
      {!isEmpty && (
        <Stack gap="tight">
          <Hint>{understood}</Hint>
          <Row stretch>
            <div className={styles.links}>
              <Link className={styles.link} onClick={() => showReading(pane)}>
                How it was read
              </Link>
              {isExample(state.contents) && (
                <Link className={styles.link} onClick={() => clearExample(pane)}>
                  Clear example
                </Link>
              )}
            </div>
            <ActionButton size="small" action={() => checkSheets(pane)}>
              Check sheets
            </ActionButton>
          </Row>
        </Stack>
      )}
      {(!isEmpty || Object.values(state.settings.picks).some(Boolean)) && (
        <SheetPickers reading={state.contents.reading} />
      )}
      {state.checked && <InputProblems problems={problems} />}
      {pane.files && department && (
        <Disclosure title="Mark somebody on leave">
          <LeaveForm department={department} />
        </Disclosure>
      )}
      {!isEmpty && lacksSheet && (
        <>
          <StylePicker />
          <Row>
            <ActionButton action={() => setUpSheets(pane)}>Set up sheets</ActionButton>
            <Hint>Adds only what is missing.</Hint>
          </Row>
        </>
      )}
    </Stack>
  );
}
