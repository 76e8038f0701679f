import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { Hint } from "../common/layout";

const useStyles = makeStyles({
  masthead: {
    display: "flex",
    alignItems: "center",
    columnGap: tokens.spacingHorizontalM,
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalM}`,
    marginBottom: tokens.spacingVerticalS,
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  name: { ...typographyStyles.subtitle1, margin: 0, flexShrink: 0 },
});

/** In Excel, the pane's own title bar does this job. */
export function Masthead(): ReactElement {
  const styles = useStyles();
  return (
    <header className={styles.masthead}>
      <img src="assets/icon-64.png" width={32} height={32} alt="" />
      <h1 className={styles.name}>Allot</h1>
      <Hint>Assigns instructors to courses</Hint>
    </header>
  );
}
