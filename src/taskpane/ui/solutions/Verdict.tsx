import { Caption1, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { SolutionView } from "../../state/solution-view";
import { verdictOf } from "../../state/verdict";
import { SeverityIcon } from "../common/Note";

const useStyles = makeStyles({
  verdict: { display: "flex", columnGap: tokens.spacingHorizontalXS, "> svg": { flexShrink: 0 } },
});

export function Verdict({ view, isActive }: { readonly view: SolutionView; readonly isActive: boolean }): ReactElement {
  const styles = useStyles();
  const { severity, words } = verdictOf(view);
  return (
    <div className={styles.verdict} aria-live={isActive ? "polite" : "off"}>
      <SeverityIcon severity={severity} />
      <Caption1>{words}</Caption1>
    </div>
  );
}
