import { Link, makeStyles, mergeClasses, Subtitle2, tokens, typographyStyles } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { compareSolutions, type Comparison } from "../../../report/compare/comparison";
import { goTo } from "../../actions/navigate";
import { replanOf } from "../../state/selectors";
import { isOnSheet, isRenamed, type SolutionView } from "../../state/solution-view";
import { AssignmentTable } from "../browser/AssignmentTable";
import { Disclosure } from "../common/Disclosure";
import { Hint } from "../common/Hint";
import { Row } from "../common/Row";
import { Stack } from "../common/Stack";
import { useReveal } from "../common/use-reveal";
import { usePane, usePaneState } from "../pane-context";
import { ChoiceChart } from "./ChoiceChart";
import { Difference } from "./Difference";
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

interface Props {
  readonly view: SolutionView;
  /** The solution that the others are set beside. */
  readonly first: SolutionView;
  /** The metric as a percentage of what all first choices would score. */
  readonly percent?: number;
}

/** Who changes in a solution of the latest re-plan. */
function useReplanned(view: SolutionView): Comparison | undefined {
  const replan = replanOf(usePaneState(), view);
  const rank = view.generated?.rank;
  return useMemo(() => {
    const found = replan?.result.solutions.find((other) => other.rank === rank);
    return replan && found && compareSolutions(replan.department, replan.from.baseline, found.solution);
  }, [replan, rank]);
}

export function SolutionCard({ view, first, percent }: Props): ReactElement {
  const styles = useStyles();
  const pane = usePane();
  const { activeSheetId, job } = usePaneState();
  const isActive = activeSheetId === view.id;
  const card = useReveal<HTMLLIElement>(isActive);
  const replanned = useReplanned(view);
  const { standing } = view;
  const metric = standing?.metric ?? view.generated?.metric;

  return (
    <li ref={card} className={mergeClasses(styles.card, isActive && styles.active)} aria-label={view.label}>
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
          {percent !== undefined && <Hint>{percent}% of ideal</Hint>}
        </Row>
        <Difference view={view} first={first} replanned={replanned} />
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
