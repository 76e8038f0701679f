import { Link, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { counted } from "../../../model/words";
import { clearExample, isExample } from "../../actions/example";
import { showReading } from "../../actions/glossary";
import { checkSheets, showSheets, tally } from "../../actions/inputs";
import { setUpSheets } from "../../actions/set-up";
import type { Contents } from "../../state/contents";
import { ruleCount } from "../../state/rules";
import { phaseOf } from "../../state/selectors";
import { Collect } from "../../year/Collect";
import { LeaveForm } from "../browser/LeaveForm";
import { ActionButton } from "../common/ActionButton";
import { Disclosure } from "../common/Disclosure";
import { Hint, Row, Stack } from "../common/layout";
import { SeverityIcon } from "../common/Note";
import { usePane, usePaneState } from "../pane-context";
import { InputProblems } from "./InputProblems";
import { RulesSection } from "./RulesSection";
import { SheetPickers } from "./SheetPickers";
import { StylePicker } from "./StylePicker";

const useStyles = makeStyles({
  links: { display: "flex", flexWrap: "wrap", columnGap: tokens.spacingHorizontalL },
  link: { ...typographyStyles.caption1, minHeight: "24px", textAlign: "start" },
});

/** How the sheets were understood, and what is wrong with them. */
function SheetsAsRead({ contents }: { readonly contents: Contents }): ReactElement {
  const styles = useStyles();
  const pane = usePane();
  const { checked } = usePaneState();
  const { understood, problems, sheets, department } = contents.reading;

  return (
    <Stack>
      <Stack gap="tight">
        <Hint>{understood}</Hint>
        <Row stretch>
          <div className={styles.links}>
            <Link className={styles.link} onClick={() => showReading(pane)}>
              How it was read
            </Link>
            {isExample(contents) && (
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
      <SheetPickers reading={contents.reading} />
      {checked && <InputProblems problems={problems} />}
      <Collect />
      {checked && department && <RulesSection department={department} />}
      {(!sheets.courses || !sheets.preferences) && (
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

/** The inputs. Once there are runs they take one line, unless they have errors. */
export function InputsSection(): ReactElement | null {
  const pane = usePane();
  const state = usePaneState();
  const { contents, settings, checked, showsSheets } = state;
  if (!contents) return null;
  const { reading } = contents;
  const phase = phaseOf(state);
  const [warnings, rules] = [tally(reading.problems, "warning"), reading.department && ruleCount(reading.department)];
  const news = [warnings, rules && counted(rules, "rule")].filter(Boolean).join(", ");

  return (
    <Stack as="section" aria-label="Your sheets" gap="tight">
      {phase === "empty" ? (
        <>
          {Object.values(settings.picks).some(Boolean) && <SheetPickers reading={reading} />}
          {checked && <InputProblems problems={reading.problems} />}
        </>
      ) : phase === "collecting" || !reading.department ? (
        <SheetsAsRead contents={contents} />
      ) : (
        <Disclosure
          title={news ? `Your sheets: ${news}` : "Your sheets"}
          icon={warnings && <SeverityIcon severity="warning" />}
          isOpen={showsSheets}
          onToggle={(isOpen) => showSheets(pane, isOpen)}
        >
          <SheetsAsRead contents={contents} />
        </Disclosure>
      )}
      {pane.files && reading.department && (
        <Disclosure title="Mark somebody on leave">
          <LeaveForm department={reading.department} />
        </Disclosure>
      )}
    </Stack>
  );
}
