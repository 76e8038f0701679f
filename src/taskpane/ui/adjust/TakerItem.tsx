import { Body1Strong, Caption1, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { counted } from "../../../model/words";
import { type Gift, give } from "../../actions/give";
import { ActionButton } from "../common/ActionButton";
import { Hint, Row, Stack } from "../common/layout";
import { SeverityIcon } from "../common/Note";
import { usePane } from "../pane-context";

const useStyles = makeStyles({
  taker: { paddingTop: tokens.spacingVerticalS, borderTop: `1px solid ${tokens.colorNeutralStroke3}` },
  caution: { display: "flex", columnGap: tokens.spacingHorizontalXS, "> svg": { flexShrink: 0 } },
});

function costWords({ cost, cautions }: Gift["taker"]): string {
  if (cost === 0) return cautions.length > 0 ? "The points even out" : "Costs nothing";
  return `${cost > 0 ? "Costs" : "Gains"} ${counted(Math.abs(cost), "point")}`;
}

export function TakerItem({ gift }: { readonly gift: Gift }): ReactElement {
  const styles = useStyles();
  const pane = usePane();
  const { instructor, returned, how, cautions } = gift.taker;
  const { name } = gift.standing.department.instructors[instructor];
  const [verb, preposition] = returned.size > 0 ? ["Swap", "with"] : ["Give", "to"];
  return (
    <Stack gap="tight" className={styles.taker}>
      <Row stretch>
        <Stack gap="tight">
          <Body1Strong>{name}</Body1Strong> <Hint>{costWords(gift.taker)} </Hint>
        </Stack>
        <ActionButton size="small" aria-label={`${verb} ${preposition} ${name}`} action={() => give(pane, gift)}>
          {verb}
        </ActionButton>
      </Row>
      <Caption1> {how} </Caption1>
      {cautions.map((caution) => (
        <Caption1 key={caution} className={styles.caution}>
          <SeverityIcon severity="warning" /> {caution}
        </Caption1>
      ))}
    </Stack>
  );
}
