import { Body1 } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { tryExample } from "../../actions/example";
import { showReading } from "../../actions/glossary";
import { setUpSheets } from "../../actions/set-up";
import { ActionButton } from "../common/ActionButton";
import { Heading, Row, Stack } from "../common/layout";
import { usePane, usePaneState } from "../pane-context";
import { StylePicker } from "./StylePicker";

/** The ways in, for a workbook in which Allot finds no department. */
export function FirstUse(): ReactElement {
  const pane = usePane();
  const hasOwnSheets = Boolean(usePaneState().contents?.reading.sheetViews.length);
  const isFirstStep = !pane.files && !hasOwnSheets;
  return (
    <Stack as="section" gap="loose" aria-label="Get started">
      {hasOwnSheets && (
        <>
          <Heading as="h2">Is your department in these sheets?</Heading>
          <Body1>Allot does not know their headers. Tell it once what they mean, in any language.</Body1>
          <Row>
            <ActionButton appearance="primary" action={() => showReading(pane)}>
              Say what they hold
            </ActionButton>
          </Row>
        </>
      )}
      <Heading as="h2">{hasOwnSheets ? "Or start afresh" : pane.files ? "No files yet?" : "Who teaches what?"}</Heading>
      <Body1>
        List your courses on one sheet, and let faculty rank them on another. Allot finds the assignments that meet the
        most wishes.
      </Body1>
      <StylePicker />
      <Row>
        <ActionButton appearance={isFirstStep ? "primary" : "secondary"} action={() => setUpSheets(pane)}>
          Set up sheets
        </ActionButton>
        <ActionButton action={() => tryExample(pane)}>Try an example</ActionButton>
      </Row>
    </Stack>
  );
}
