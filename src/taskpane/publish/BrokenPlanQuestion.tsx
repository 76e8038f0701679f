import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { counted } from "../../model/words";
import { ActionButton } from "../ui/common/ActionButton";
import { Hint } from "../ui/common/Hint";
import { LongList } from "../ui/common/LongList";
import { Question } from "../ui/common/Question";
import { usePane } from "../ui/pane-context";
import { publish } from "./publish-plan";
import { type PublishState, publishStore } from "./state";

export function BrokenPlanQuestion({ sheetId, broken }: NonNullable<PublishState["doubt"]>): ReactElement {
  const pane = usePane();
  const goBack = (): void => publishStore(pane).set({ doubt: null });
  const answers = (
    <>
      <Button appearance="primary" onClick={goBack}>
        Go back
      </Button>
      <ActionButton action={() => publish(pane, sheetId, broken)}>Publish anyway</ActionButton>
    </>
  );
  return (
    <Question title={`This plan has ${counted(broken.length, "problem")}`} answers={answers} onEscape={goBack}>
      <LongList items={[...new Set(broken.map(({ message }) => message))]} atFirst={5} keyOf={String}>
        {String}
      </LongList>
      <Hint>The published sheets will show the plan as it stands, without these warnings.</Hint>
    </Question>
  );
}
