import { Button, Caption1, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useEffect, useRef } from "react";
import type { Reading } from "../../../input/reading";
import { closeReading, showReading } from "../../actions/glossary";
import { tally } from "../../actions/inputs";
import type { ReadingFocus } from "../../state/reading-focus";
import { Heading, Hint, Row, Stack } from "../common/layout";
import { Tabs } from "../common/Tabs";
import { ProblemGroups } from "../inputs/ProblemGroups";
import { usePane, usePaneState } from "../pane-context";
import { SheetAsRead } from "./SheetAsRead";

const useStyles = makeStyles({
  foot: {
    position: "sticky",
    bottom: 0,
    paddingBlock: tokens.spacingVerticalS,
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground1,
  },
});

interface Props {
  readonly reading: Reading;
  readonly focus: ReadingFocus;
}

/** How each sheet was understood, and the place to say otherwise. */
export function ReadingView({ reading, focus }: Props): ReactElement {
  const styles = useStyles();
  const pane = usePane();
  const { job } = usePaneState();
  const section = useRef<HTMLElement>(null);
  const { sheetViews, understood, problems } = reading;
  const view = sheetViews.find(({ name }) => name === focus.sheet) ?? sheetViews.at(0);
  const errors = problems.filter(({ severity }) => severity === "error");

  // The link that led here has gone. A question that was asked for has taken the focus by now.
  useEffect(() => {
    const element = section.current;
    if (!element?.contains(document.activeElement))
      element?.querySelector<HTMLElement>("[aria-selected=true]")?.focus();
  }, [focus]);

  return (
    <section ref={section} aria-label="How your sheets were read">
      <Stack gap="loose">
        <Stack gap="tight">
          <Heading as="h2">How your sheets were read</Heading>
          <Hint>Correct what is wrong, in any language. Your answers are kept on a sheet named Glossary.</Hint>
        </Stack>
        {view && (
          <Tabs
            names={sheetViews.map(({ name }) => name)}
            selected={view.name}
            onSelect={(sheet) => showReading(pane, { sheet })}
          >
            <SheetAsRead key={view.name} view={view} />
          </Tabs>
        )}
        {errors.length > 0 && <Heading as="h3">Still to settle</Heading>}
        <ProblemGroups problems={errors} />
        <div className={styles.foot}>
          <Row stretch>
            <Caption1>{job?.label ?? (errors.length > 0 ? `${tally(errors, "error")} left` : understood)}</Caption1>
            <Button onClick={() => closeReading(pane)}>Done</Button>
          </Row>
        </div>
      </Stack>
    </section>
  );
}
