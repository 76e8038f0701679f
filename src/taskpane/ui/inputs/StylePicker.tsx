import { Field, makeStyles, Radio, RadioGroup, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { SETUP_STYLES, type SetupStyle } from "../../../report/setup/styles";
import { chooseStyle } from "../../actions/set-up";
import { Hint, Stack } from "../common/layout";
import { usePane, usePaneState } from "../pane-context";

const STYLE_WORDS: Readonly<Record<SetupStyle, { label: string; hint: string }>> = {
  plain: {
    label: "Whole sections",
    hint: "Required and elective courses, with terms and times if you have them.",
  },
  halves: {
    label: "Shared sections",
    hint: "Two people may share a section. First-degree and higher-degree courses are ranked apart.",
  },
};

const useStyles = makeStyles({
  group: { marginInline: `calc(-1 * ${tokens.spacingHorizontalS})` },
  label: { color: tokens.colorNeutralForeground1 },
});

/** The style of new sheets and of the example. */
export function StylePicker(): ReactElement {
  const styles = useStyles();
  const pane = usePane();
  return (
    <Field label="Your department teaches">
      <RadioGroup
        className={styles.group}
        value={usePaneState().setupStyle}
        onChange={(_, { value }) => chooseStyle(pane, value as SetupStyle)}
      >
        {SETUP_STYLES.map((style) => (
          <Radio
            key={style}
            value={style}
            label={
              <Stack as="span" gap="tight" className={styles.label}>
                {STYLE_WORDS[style].label} <Hint>{STYLE_WORDS[style].hint}</Hint>
              </Stack>
            }
          />
        ))}
      </RadioGroup>
    </Field>
  );
}
