import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { closeConfirmation } from "../actions/job";
import type { Confirmation } from "../state/state";
import { ActionButton } from "./common/ActionButton";
import { Alerts } from "./common/Note";
import { Question } from "./common/Question";
import { usePane } from "./pane-context";

export function ConfirmDialog({ confirmation }: { readonly confirmation: Confirmation }): ReactElement {
  const pane = usePane();
  const { title, text, warnings = [], answers } = confirmation;
  const close = (): void => closeConfirmation(pane);
  const buttons = (
    <>
      <Button appearance={answers.length === 1 ? "primary" : "secondary"} onClick={close}>
        Go back
      </Button>
      {answers.map(({ label, act }, at) => (
        <ActionButton
          key={label}
          appearance={at < answers.length - 1 ? "primary" : "secondary"}
          action={() => {
            close();
            void act();
          }}
        >
          {label}
        </ActionButton>
      ))}
    </>
  );

  return (
    <Question title={title} answers={buttons} onEscape={close}>
      {text}
      <Alerts alerts={warnings} />
    </Question>
  );
}
