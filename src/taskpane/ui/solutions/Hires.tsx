import { Caption1 } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { classWords, counted } from "../../../model/words";
import { titledWords, whenWords } from "../../../report/compare/phrases";
import { offer } from "../../actions/give";
import { named, vacantHoldings } from "../../state/holdings";
import type { SheetView, Standing } from "../../state/solution-view";
import { isAsGenerated } from "../../state/verdict";
import { ActionButton } from "../common/ActionButton";
import { Disclosure } from "../common/Disclosure";
import { Hint, Row, Stack } from "../common/layout";
import { LongList } from "../common/lists";
import { usePane } from "../pane-context";

interface Props {
  readonly view: SheetView;
  readonly standing: Standing;
}

/** The required sections that nobody in the department has. */
export function Hires({ view, standing: { department, baseline, unstaffed } }: Props): ReactElement | null {
  const pane = usePane();
  const vacant = useMemo(() => vacantHoldings(department, baseline.solution), [department, baseline]);
  if (vacant.length === 0) return null;
  return (
    <Disclosure title={`${counted(unstaffed, "section")} to hire for`} startsOpen>
      <Stack>
        <LongList items={vacant} atFirst={5} keyOf={({ classIndex }) => String(classIndex)}>
          {({ classIndex, halves }) => (
            <Row stretch>
              <Caption1>
                {titledWords(department, classIndex)} <br />
                <Hint>
                  {[halves !== 2 && counted(halves / 2, "section"), whenWords(department.classes[classIndex])]
                    .filter(Boolean)
                    .join(", ")}
                </Hint>
              </Caption1>
              <ActionButton
                size="small"
                aria-label={`Give to somebody: ${classWords(department, classIndex)}`}
                action={() => offer(pane, view.id, named(department, { classIndex, halves }))}
              >
                Give to…
              </ActionButton>
            </Row>
          )}
        </LongList>
        {view.generated?.proven && isAsGenerated(view) && <Hint>No solution leaves fewer unstaffed.</Hint>}
      </Stack>
    </Disclosure>
  );
}
