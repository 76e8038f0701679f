import { Body1Strong, Caption1, makeStyles, tokens } from "@fluentui/react-components";
import { Fragment, type ReactElement } from "react";
import { OUTCOME_WORDS, type PersonalChange } from "../../../report/compare/comparison";
import { Hint } from "./layout";
import { LongList } from "./lists";

const useStyles = makeStyles({
  change: { display: "grid", gridTemplateColumns: "32px 1fr", columnGap: tokens.spacingHorizontalS },
});

/** Who changes: what each drops and gets, and whether they are the better for it. */
export function ChangeList({ changes }: { readonly changes: readonly PersonalChange[] }): ReactElement {
  const styles = useStyles();
  return (
    <LongList items={changes} keyOf={({ instructor }) => instructor}>
      {({ instructor, outcome, loses, gains }) => (
        <>
          <span>
            <Body1Strong>{instructor}</Body1Strong> <Hint>{OUTCOME_WORDS[outcome]} </Hint>
          </span>
          <div className={styles.change}>
            {Object.entries({ drops: loses, gets: gains }).map(([verb, classes]) =>
              classes.map((words, at) => (
                <Fragment key={verb + at}>
                  <Hint>{at === 0 && verb}</Hint> <Caption1>{words} </Caption1>
                </Fragment>
              )),
            )}
          </div>
        </>
      )}
    </LongList>
  );
}
