import {
  Caption1,
  Caption1Strong,
  Link,
  makeStyles,
  mergeClasses,
  Subtitle2,
  tokens,
  typographyStyles,
} from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { counted } from "../../../model/words";
import { compareSolutions, type Comparison } from "../../../report/compare/comparison";
import { capitalised } from "../../../solve/explain/phrases";
import { goTo } from "../../actions/navigate";
import type { Card } from "../../state/cards";
import { replanOf } from "../../state/selectors";
import { isOnSheet, isRenamed, type SolutionView } from "../../state/solution-view";
import { isAsGenerated } from "../../state/verdict";
import { AssignmentTable } from "../browser/AssignmentTable";
import { Alerts } from "../common/Alerts";
import { Disclosure } from "../common/Disclosure";
import { Hint } from "../common/Hint";
import { Row } from "../common/Row";
import { Stack } from "../common/Stack";
import { useReveal } from "../common/use-reveal";
import { usePane, usePaneState } from "../pane-context";
import { ChoiceChart } from "./ChoiceChart";
import { SolutionDetails } from "./SolutionDetails";
import { Verdict } from "./Verdict";

const useStyles = makeStyles({
  card: { border: `1px solid ${tokens.colorNeutralStroke2}`, borderRadius: tokens.borderRadiusMedium },
  active: {
    border: `1px solid ${tokens.colorCompoundBrandStroke}`,
    boxShadow: `0 0 0 1px ${tokens.colorCompoundBrandStroke}`,
    "@media (forced-colors: active)": { border: "2px solid Highlight" },
  },
  face: { position: "relative", padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalMNudge}` },
  opens: { borderRadius: "inherit", ":hover": { backgroundColor: tokens.colorNeutralBackground1Hover } },
  title: {
    ...typographyStyles.body1Strong,
    color: tokens.colorNeutralForeground1,
  },
  // The whole face of the card is the link's target.
  link: { "::after": { content: '""', position: "absolute", inset: 0 } },
});

/** Who changes in a solution of the latest re-plan. */
function useReplanned(view: SolutionView): Comparison | undefined {
  const replan = replanOf(usePaneState(), view);
  const rank = view.generated?.rank;
  return useMemo(() => {
    const found = replan?.result.solutions.find((other) => other.rank === rank);
    return replan && found && compareSolutions(replan.department, replan.from.baseline, found.solution);
  }, [replan, rank]);
}

export function SolutionCard({ card: { view, scale, price, sentence } }: { readonly card: Card }): ReactElement {
  const styles = useStyles();
  const pane = usePane();
  const { activeSheetId, job } = usePaneState();
  const isActive = activeSheetId === view.id;
  const item = useReveal<HTMLLIElement>(isActive);
  const replanned = useReplanned(view);
  const { standing } = view;
  const metric = standing?.metric ?? view.generated?.metric;
  const lead = replanned ? counted(replanned.changes.length, "person changes", "people change") : price;

  return (
    <li ref={item} className={mergeClasses(styles.card, isActive && styles.active)} aria-label={view.label}>
      <Stack gap="tight" className={mergeClasses(styles.face, isOnSheet(view) && styles.opens)}>
        <Row stretch>
          {isOnSheet(view) ? (
            <Link
              className={mergeClasses(styles.title, styles.link)}
              aria-current={isActive}
              onClick={() => goTo(pane, view.sheet.name)}
            >
              {view.label}
            </Link>
          ) : (
            <span className={styles.title}>{view.label}</span>
          )}
          {metric !== undefined && (
            <span aria-live={isActive ? "polite" : "off"} aria-atomic>
              <Hint>Metric</Hint> <Subtitle2>{metric}</Subtitle2>
            </span>
          )}
        </Row>
        {isOnSheet(view) && isRenamed(view) && <Hint>On sheet {view.sheet.name}</Hint>}
        <Row stretch>
          <Verdict view={view} isActive={isActive} />
          {scale && (view.broken.length === 0 || isAsGenerated(view)) && <Hint>{scale.percent}% of ideal</Hint>}
        </Row>
        {lead && <Caption1Strong>{capitalised(lead)}. </Caption1Strong>}
        {sentence && <Caption1>{sentence}</Caption1>}
        {replanned && <Alerts alerts={replanned.alerts} />}
        {standing && <ChoiceChart sections={standing.byChoice} />}
        {standing && !isOnSheet(view) && !job && (
          <Disclosure title="Who teaches what">
            <AssignmentTable title={view.label} standing={standing} />
          </Disclosure>
        )}
      </Stack>
      {isActive && isOnSheet(view) && <SolutionDetails view={view} replanned={replanned} />}
    </li>
  );
}
