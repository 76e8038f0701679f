import { makeStyles, tokens } from "@fluentui/react-components";
import { ArrowDownloadRegular, FolderOpenRegular } from "@fluentui/react-icons";
import { type ChangeEvent, type DragEvent, type ReactElement, useEffect, useRef } from "react";
import type { FileWorkbook } from "../../../files/file-workbook";
import { listed } from "../../../model/words";
import { download } from "../../actions/download";
import { closeFiles, hasWorkToLose, openFiles } from "../../actions/files";
import { ActionButton } from "../common/ActionButton";
import { Hint, Row, Stack } from "../common/layout";
import { ProblemGroups } from "../inputs/ProblemGroups";
import { usePane, usePaneState } from "../pane-context";

const useStyles = makeStyles({
  dropZone: {
    padding: tokens.spacingHorizontalM,
    border: `1px dashed ${tokens.colorNeutralStroke1}`,
    borderRadius: tokens.borderRadiusMedium,
  },
});

export function FileBar({ files }: { readonly files: FileWorkbook }): ReactElement {
  const styles = useStyles();
  const pane = usePane();
  const { contents, opened } = usePaneState();
  const chooser = useRef<HTMLInputElement>(null);
  const isEmpty = !contents?.sheets.length;

  useEffect(() => {
    // The browser puts the question, in its own words.
    const askFirst = (event: BeforeUnloadEvent): void => {
      if (hasWorkToLose(pane, files)) event.preventDefault();
    };
    window.addEventListener("beforeunload", askFirst);
    return () => window.removeEventListener("beforeunload", askFirst);
  }, [pane, files]);

  function choose({ target }: ChangeEvent<HTMLInputElement>): void {
    void openFiles(pane, files, [...(target.files ?? [])]);
    // Choosing the same file again, after editing it, must count as a change.
    target.value = "";
  }

  function drop(event: DragEvent): void {
    event.preventDefault();
    void openFiles(pane, files, [...event.dataTransfer.files]);
  }

  return (
    <Stack
      as="section"
      aria-label="Files"
      className={styles.dropZone}
      onDragOver={(event) => event.preventDefault()}
      onDrop={drop}
    >
      <input ref={chooser} hidden type="file" multiple accept=".xlsx,.xlsm,.csv,.tsv,.txt" onChange={choose} />
      <Row>
        <ActionButton
          appearance={isEmpty ? "primary" : "secondary"}
          icon={<FolderOpenRegular />}
          action={() => chooser.current?.click()}
        >
          Open files
        </ActionButton>
        {!isEmpty && (
          <>
            <ActionButton
              icon={<ArrowDownloadRegular />}
              aria-label="Download workbook"
              action={() => download(pane, files)}
            >
              Download
            </ActionButton>
            <ActionButton appearance="subtle" action={() => closeFiles(pane, files)}>
              Start over
            </ActionButton>
          </>
        )}
      </Row>
      <Hint>
        {opened.names.length > 0 && `Open: ${listed(opened.names)}. `}
        {isEmpty
          ? "Choose an Excel workbook, CSV files or both, or drop them here."
          : hasWorkToLose(pane, files)
            ? "Your work here is not downloaded yet."
            : "Download a new workbook to keep what you do here."}
      </Hint>
      <ProblemGroups problems={opened.problems} />
    </Stack>
  );
}
