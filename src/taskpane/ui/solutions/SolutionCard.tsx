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
import { compareSolutions } from "../../../report/compare/comparison";
import { capitalised, scoreName } from "../../../solve/explain/phrases";
import { goTo } from "../../actions/navigate";
import type { Card } from "../../state/cards";
import { isOnSheet, isRenamed } from "../../state/solution-view";
import { isAsGenerated } from "../../state/verdict";
import { AssignmentTable } from "../browser/AssignmentTable";
import { Disclosure } from "../common/Disclosure";
import { Hint, Row, Stack, useReveal } from "../common/layout";
import { Alerts } from "../common/Note";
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

export function SolutionCard({
  card: { view, scale, facts, concessions, price, sentence },
}: {
  readonly card: Card;
}): ReactElement {
  const styles = useStyles();
  const pane = usePane();
  const { activeSheetId, job } = usePaneState();
  const isActive = activeSheetId === view.id;
  const item = useReveal<HTMLLIElement>(isActive);
  const { standing, generated, from } = view;
  const replanned = useMemo(
    () => from && standing && compareSolutions(standing.department, from.baseline, standing.baseline.solution),
    [from, standing],
  );
  const score = standing?.score ?? generated?.score ?? generated?.metric;
  const word = standing ? scoreName(standing.department) : score === generated?.metric ? "metric" : "score";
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
          {score !== undefined && (
            <span aria-live={isActive ? "polite" : "off"} aria-atomic>
              <Hint>{capitalised(word)}</Hint> <Subtitle2>{score}</Subtitle2>
            </span>
          )}
        </Row>
        {isOnSheet(view) && isRenamed(view) && <Hint>On sheet {view.sheet.name}</Hint>}
        {facts && <Caption1Strong>{facts} </Caption1Strong>}
        <Row stretch>
          <Verdict view={view} isActive={isActive} />
          {scale && (view.broken.length === 0 || isAsGenerated(view)) && <Hint>{scale.percent}% of ideal</Hint>}
        </Row>
        {lead && <Caption1Strong>{capitalised(lead)}. </Caption1Strong>}
        {sentence && <Caption1>{sentence}</Caption1>}
        {concessions && <Hint>{concessions} </Hint>}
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
