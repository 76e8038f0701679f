import { Caption1, makeStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Problem } from "../../../model/problem";
import { fixProblem } from "../../actions/fix-problem";
import { giveAnswer, showReading } from "../../actions/glossary";
import { goTo } from "../../actions/navigate";
import { ActionButton } from "../common/ActionButton";
import { Hint, Row } from "../common/layout";
import { useFirstFew } from "../common/lists";
import { usePane } from "../pane-context";
import { CellLink } from "./CellLink";

const useStyles = makeStyles({ leadsToCell: { cursor: "pointer" } });

export function ProblemItem({ problem }: { readonly problem: Problem }): ReactElement {
  const styles = useStyles();
  const pane = usePane();
  const { sheet, cell, message, remedy, fix, unknown, related = [], answers = [] } = problem;
  const others = useFirstFew(related, 8);
  // The words are a larger target for the pointer. The keyboard has the link below them.
  const asLink = sheet && !pane.files && { className: styles.leadsToCell, onClick: () => goTo(pane, sheet, cell) };

  return (
    <>
      <Caption1 {...asLink}>
        {message} {remedy && <Hint>{remedy}</Hint>}
      </Caption1>
      {(sheet || unknown || related.length > 0) && (
        <Row>
          {sheet && <CellLink sheet={sheet} cell={cell} />}
          {others.shown.map((other, at) => (
            <CellLink key={at} {...other} />
          ))}
          {others.more}
          {sheet && cell && fix && (
            <ActionButton size="small" action={() => fixProblem(pane, { sheet, cell }, fix)}>
              {fix.label}
            </ActionButton>
          )}
          {answers.map((answer) => (
            <ActionButton key={answer.label} size="small" action={() => giveAnswer(pane, answer)}>
              {answer.label}
            </ActionButton>
          ))}
          {unknown && (
            <ActionButton size="small" action={() => showReading(pane, unknown)}>
              {unknown.kind === "word" ? "Say what it means" : "Say what it holds"}
            </ActionButton>
          )}
        </Row>
      )}
    </>
  );
}
