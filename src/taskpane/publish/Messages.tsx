import { Button } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { mailLink, type Message, messagesOf, messagesText } from "../../report/publish/messages";
import { recipientOf } from "../../report/publish/plan";
import type { Publication } from "../../report/publish/record";
import { CopyableText } from "../ui/common/CopyableText";
import { Hint, Stack } from "../ui/common/layout";
import { Picker } from "../ui/common/Picker";
import { usePaneState } from "../ui/pane-context";

function OneMessage({ message, onNext }: { message: Message; onNext?: () => void }): ReactElement {
  const { href, hasBody } = mailLink(message);
  return (
    <>
      <CopyableText label={message.subject} text={message.body}>
        <Button as="a" size="small" href={href} target="_blank" rel="noreferrer">
          Open in mail
        </Button>
        <Button size="small" disabledFocusable={!onNext} onClick={onNext}>
          Next person
        </Button>
      </CopyableText>
      <Hint>
        {hasBody ? "If no mail opens, choose Copy" : "This is too long for a link. Choose Copy"}, and paste it into your
        mail.
      </Hint>
    </>
  );
}

/** One person's message at a time, those who are affected first; or all of them as one text. */
export function Messages({ publication }: { readonly publication: Publication }): ReactElement {
  const today = usePaneState().contents?.reading.department?.instructors;
  const messages = useMemo(
    () => messagesOf(publication, today?.map(recipientOf)).sort((a, b) => Number(b.affected) - Number(a.affected)),
    [publication, today],
  );
  const [picked, pick] = useState("0");
  const at = Number(picked);
  return (
    <Stack>
      <Picker label="To" value={picked} onPick={pick}>
        {messages.map(({ instructor, affected }, index) => (
          <option key={index} value={index}>
            {affected ? `${instructor} (changed)` : instructor}
          </option>
        ))}
        <option value="all">Everybody, as one text</option>
      </Picker>
      {messages[at] ? (
        <OneMessage message={messages[at]} onNext={messages[at + 1] && (() => pick(String(at + 1)))} />
      ) : (
        <CopyableText label="All messages" text={messagesText(messages)} />
      )}
    </Stack>
  );
}
