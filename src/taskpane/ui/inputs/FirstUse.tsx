import { Body1 } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { tryExample } from "../../actions/example";
import { setUpSheets } from "../../actions/set-up";
import { ActionButton } from "../common/ActionButton";
import { Heading } from "../common/Heading";
import { Row } from "../common/Row";
import { Stack } from "../common/Stack";
import { usePane } from "../pane-context";
import { StylePicker } from "./StylePicker";

export function FirstUse(): ReactElement {
  const pane = usePane();
  return (
    <Stack as="section" gap="loose" aria-label="Get started">
      <Heading as="h2">{pane.files ? "No files yet?" : "Who teaches what?"}</Heading>
      <Body1>
        List your courses on one sheet, and let faculty rank them on another. Allot finds the assignments that meet the
        most wishes.
      </Body1>
      <StylePicker />
      <Row>
        <ActionButton appearance={pane.files ? "secondary" : "primary"} action={() => setUpSheets(pane)}>
          Set up sheets
        </ActionButton>
        <ActionButton action={() => tryExample(pane)}>Try an example</ActionButton>
      </Row>
    </Stack>
  );
}
