import { Button, Field, Textarea } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useRef, useState } from "react";
import { Hint, Row, Stack } from "./layout";

/** The frame that Office on the web puts the pane in may block the Clipboard API, so the older command goes first. */
async function copy(area: HTMLTextAreaElement): Promise<boolean> {
  area.focus();
  area.select();
  try {
    if (!document.execCommand("copy")) await navigator.clipboard.writeText(area.value);
    return true;
  } catch {
    return false;
  }
}

interface Props {
  readonly label: string;
  readonly text: string;
  readonly rows?: number;
  /** Further buttons. */
  readonly children?: ReactNode;
}

export function CopyableText({ label, text, rows = 10, children }: Props): ReactElement {
  const area = useRef<HTMLTextAreaElement>(null);
  const [last, setLast] = useState<{ text: string; copied: boolean }>();
  const onCopy = async (): Promise<void> => setLast({ text, copied: !!area.current && (await copy(area.current)) });
  return (
    <Stack>
      <Field label={label}>
        <Textarea ref={area} readOnly value={text} size="small" rows={rows} resize="vertical" />
      </Field>
      <Row>
        <Button size="small" onClick={onCopy}>
          Copy
        </Button>
        {children}
        <span aria-live="polite">
          {last?.text === text && <Hint>{last.copied ? "Copied." : "It is selected: press Ctrl+C or ⌘C."}</Hint>}
        </span>
      </Row>
    </Stack>
  );
}
