import { Button } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import type { SheetDescription } from "../../report/sheet";
import { downloadFile, openInExcel, xlsxOf } from "../actions/save-file";
import { ActionButton } from "../ui/common/ActionButton";
import { Question } from "../ui/common/Question";
import { usePane } from "../ui/pane-context";

interface Props {
  readonly title: string;
  readonly fileName: string;
  readonly describe: () => Promise<readonly SheetDescription[]>;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** Excel gets both ways out: a policy may refuse a new workbook, and a web view may drop a download. */
export function NewWorkbookDialog({ title, fileName, describe, onClose, children }: Props): ReactElement {
  const pane = usePane();
  const closing = (act: () => Promise<void>) => (): void => {
    onClose();
    void act();
  };
  const answers = (
    <>
      <Button onClick={onClose}>Go back</Button>
      {!pane.files && (
        <ActionButton appearance="primary" action={closing(() => openInExcel(pane, describe))}>
          Open in Excel
        </ActionButton>
      )}
      <ActionButton
        appearance={pane.files ? "primary" : "secondary"}
        action={closing(() => downloadFile(pane, fileName, async () => xlsxOf(await describe())))}
      >
        Download
      </ActionButton>
    </>
  );
  return (
    <Question title={title} role="dialog" answers={answers} onEscape={onClose}>
      {children}
    </Question>
  );
}
