import { type ReactElement, useState } from "react";
import { runJob } from "../actions/job";
import { ActionButton } from "../ui/common/ActionButton";
import { CopyableText } from "../ui/common/CopyableText";
import { Hint, Row, Stack, useReveal } from "../ui/common/layout";
import { Note } from "../ui/common/Note";
import { usePane } from "../ui/pane-context";
import type { TestReport } from "./test-excel";

const TESTING = "Testing this Excel…";

export function TestThisExcel(): ReactElement {
  const pane = usePane();
  const [state, setState] = useState<TestReport | "testing">();
  const report = state === "testing" ? undefined : state;
  const end = useReveal<HTMLDivElement>(report);

  async function test(): Promise<void> {
    let result: TestReport | undefined;
    setState("testing");
    await runJob(pane, TESTING, async () => {
      const { testExcel } = await import(/* webpackChunkName: "test-excel" */ "./test-excel");
      result = await testExcel(pane);
      return null;
    });
    // The dialog hides the pane's own notice.
    setState(result ?? { passed: false, verdict: pane.store.get().notice?.text ?? "The test could not start." });
  }

  return (
    <div ref={end}>
      <Stack>
        <Row>
          <ActionButton action={test}>Test this Excel</ActionButton>
        </Row>
        <Hint>It works on a few scratch sheets, and removes them. Its report holds nothing from your workbook.</Hint>
        <div aria-live="polite">
          {state === "testing" && TESTING}
          {report && <Note intent={report.passed ? "success" : "warning"}>{report.verdict}</Note>}
        </div>
        {report?.text && <CopyableText label="Report" text={report.text} />}
      </Stack>
    </div>
  );
}
