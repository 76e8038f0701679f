import { Body1 } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { NEXT_YEAR_FILE } from "../../report/year/next-year";
import { ActionButton } from "../ui/common/ActionButton";
import { usePane } from "../ui/pane-context";
import { NewWorkbookDialog } from "./NewWorkbookDialog";
import { nextYearSheets } from "./next-year";

export function NextYear(): ReactElement {
  const pane = usePane();
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <ActionButton size="small" action={() => setOpen(true)}>
        Start next year
      </ActionButton>
      {isOpen && (
        <NewWorkbookDialog
          title="Start next year"
          fileName={NEXT_YEAR_FILE}
          describe={() => nextYearSheets(pane)}
          onClose={() => setOpen(false)}
        >
          <Body1>
            This makes a new workbook, and leaves this one alone. It has your courses, people and standing rules, this
            year&apos;s wishes for faculty to confirm, and the plan in force as Last year.
          </Body1>
          <Body1>
            Its first sheet lists the leaves and releases to review, and who is proposed for a high priority because
            they did worst.
          </Body1>
        </NewWorkbookDialog>
      )}
    </>
  );
}
