import { Field, Input, makeStyles } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { changeOptions } from "../../actions/change-settings";
import { isValidOption, OPTION_RANGES } from "../../state/option-rules";
import { usePane, usePaneState } from "../pane-context";

const useStyles = makeStyles({
  input: { gridArea: "2 / 1", width: "104px" },
  // Beside the box, so that nothing moves from under the pointer when the message goes.
  complaint: { gridArea: "2 / 1", margin: "0 0 0 112px" },
});

interface Props {
  readonly option: keyof typeof OPTION_RANGES;
  readonly label: string;
  readonly hint?: string;
  readonly placeholder?: string;
  readonly unit?: string;
}

function parse(text: string): number | null {
  return text.trim() === "" ? null : Number(text.replace(",", "."));
}

/**
 * Takes a number as soon as it is valid. Anything else is explained, and puts back the number from before the typing:
 * on the way to 150, the 15 was never meant.
 */
export function NumberField({ option, label, hint, placeholder, unit }: Props): ReactElement {
  const styles = useStyles();
  const pane = usePane();
  const value = usePaneState().settings.options[option];
  const [typing, setTyping] = useState<{ text: string; before: number | null } | null>(null);
  const { min, max, whole } = OPTION_RANGES[option];
  const isWrong = typing !== null && !isValidOption(option, parse(typing.text));
  const wanted = `A ${whole ? "whole number" : "number"} from ${min} to ${max.toLocaleString("en-US")}`;

  function type(text: string): void {
    const before = typing ? typing.before : value;
    setTyping({ text, before });
    void changeOptions(pane, { [option]: isValidOption(option, parse(text)) ? parse(text) : before });
  }

  return (
    <Field
      label={label}
      hint={hint}
      validationMessageIcon={null}
      validationMessage={isWrong ? { children: wanted, className: styles.complaint } : undefined}
    >
      <Input
        className={styles.input}
        inputMode={whole ? "numeric" : "decimal"}
        placeholder={placeholder}
        contentAfter={unit}
        value={typing?.text ?? String(value ?? "")}
        onChange={(_, data) => type(data.value)}
        onBlur={() => setTyping(null)}
      />
    </Field>
  );
}
