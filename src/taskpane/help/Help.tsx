import { Button, Link } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { Disclosure } from "../ui/common/Disclosure";
import { Stack } from "../ui/common/layout";
import { Question } from "../ui/common/Question";
import { usePane } from "../ui/pane-context";
import { TestThisExcel } from "./TestThisExcel";
import { IN_BROWSER, IN_EXCEL, TOPICS } from "./topics";

function HelpDialog({ close }: { readonly close: () => void }): ReactElement {
  const { files } = usePane();
  const answers = (
    <>
      <Button onClick={close}>Close</Button>
      <Button onClick={() => location.reload()}>Reload Allot</Button>
    </>
  );
  return (
    <Question title="Help" role="dialog" answers={answers} onEscape={close}>
      <Stack gap="tight">
        {[...TOPICS, files ? IN_BROWSER : IN_EXCEL].map(({ title, lines }, at) => (
          <Disclosure key={title} title={title} startsOpen={at === 0}>
            <Stack>
              {lines.map((line) => (
                <span key={line}>
                  {line.split("*").map((text, part) => (part % 2 ? <b key={part}>{text}</b> : text))}
                </span>
              ))}
            </Stack>
          </Disclosure>
        ))}
      </Stack>
      {!files && <TestThisExcel />}
    </Question>
  );
}

/** A link, and the dialog that it opens. */
export function Help(): ReactElement {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Link onClick={() => setOpen(true)}>Help</Link>
      {isOpen && <HelpDialog close={() => setOpen(false)} />}
    </>
  );
}
