import type { ReactElement } from "react";
import type { SheetDescription } from "../../report/sheet";
import { downloadFile, openInExcel, xlsxOf } from "../actions/save-file";
import { ActionButton } from "../ui/common/ActionButton";
import { Heading, Row, Stack } from "../ui/common/layout";
import { usePane } from "../ui/pane-context";

interface Props {
  readonly title: string;
  /** Of the file, with its extension. */
  readonly name: string;
  readonly sheets: () => readonly SheetDescription[] | Promise<readonly SheetDescription[]>;
  /** For a file that is not those sheets as a workbook. */
  readonly bytes?: () => Promise<Uint8Array>;
  readonly howToSave?: string;
}

/** A file to download. In Excel it can also be opened, since a web view may drop a download. */
export function HandOut({
  title,
  name,
  sheets,
  bytes = async () => xlsxOf(await sheets()),
  howToSave,
}: Props): ReactElement {
  const pane = usePane();
  return (
    <Stack gap="tight" role="group" aria-label={title}>
      <Heading as="h3">{title}</Heading>
      <Row>
        <ActionButton size="small" action={() => downloadFile(pane, name, bytes)}>
          Download {name.slice(name.lastIndexOf("."))}
        </ActionButton>
        {!pane.files && (
          <ActionButton size="small" action={() => openInExcel(pane, sheets, howToSave)}>
            Open in Excel
          </ActionButton>
        )}
      </Row>
    </Stack>
  );
}
