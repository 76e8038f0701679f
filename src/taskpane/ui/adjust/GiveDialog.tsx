import { Button, Caption1, Checkbox } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { meetsText } from "../../../model/meetings";
import { counted } from "../../../model/words";
import { titledWords } from "../../../report/compare/phrases";
import { takersOf } from "../../../solve/adjust/takers";
import { withdrawOffer } from "../../actions/give";
import { type Holding, holdingNamed } from "../../state/holdings";
import type { Offer } from "../../state/results-state";
import type { SheetView, Standing } from "../../state/solution-view";
import { Disclosure } from "../common/Disclosure";
import { Hint } from "../common/Hint";
import { LongList } from "../common/LongList";
import { Question } from "../common/Question";
import { Remarks } from "../common/Remarks";
import { Stack } from "../common/Stack";
import { usePane, usePaneState } from "../pane-context";
import { TakerItem } from "./TakerItem";

interface Props {
  readonly view: SheetView;
  readonly standing: Standing;
  readonly holding: Holding;
}

function Takers({ view, standing, holding: { instructor, taught, halves: held } }: Props): ReactElement {
  const { settings } = usePaneState();
  const [isHalf, setHalf] = useState(false);
  const { department, baseline } = standing;
  const { split, meets } = department.classes[taught];
  const options = view.generated?.options ?? settings.options;
  const { halves, takers, refusals } = useMemo(
    () => takersOf(department, options, baseline.solution, { instructor, taught, halves: isHalf ? 1 : 2 }),
    [department, options, baseline, instructor, taught, isHalf],
  );
  const facts = [
    titledWords(department, taught, held === 1 ? held : undefined),
    meetsText(meets),
    instructor === undefined ? "" : `now with ${department.instructors[instructor].name}`,
  ];
  const gift = { sheetId: view.id, standing, given: { instructor, taught, halves } };

  return (
    <Stack gap="loose">
      <Hint>
        {facts.filter(Boolean).join(", ")}. {held > 2 && !isHalf && "One section of it moves. "}
        {takers.length > 1 && "The best come first."}
      </Hint>
      {split && held > 1 && <Checkbox label="Only half a section" checked={isHalf} onChange={() => setHalf(!isHalf)} />}
      {takers.length === 0 && (
        <Caption1>
          Nobody can take it, directly or by one swap. “Why not?” finds changes that move more people.
        </Caption1>
      )}
      <LongList items={takers} atFirst={5} keyOf={({ instructor, how }) => `${instructor} ${how}`}>
        {(taker) => <TakerItem gift={{ ...gift, taker }} />}
      </LongList>
      {refusals.length > 0 && (
        <Disclosure title={`${counted(refusals.length, "person", "people")} cannot`} startsOpen={takers.length === 0}>
          <Remarks
            remarks={refusals.map(({ instructor, why }) => ({
              name: department.instructors[instructor].name,
              words: why,
            }))}
          />
        </Disclosure>
      )}
    </Stack>
  );
}

/** Who could take an assignment. The list follows the sheets, which a co-author may edit while it is open. */
export function GiveDialog({ offer }: { readonly offer: Offer }): ReactElement {
  const pane = usePane();
  const view = usePaneState().views.get(offer.sheetId);
  const standing = view?.standing;
  const holding = standing && holdingNamed(standing.department, standing.baseline.solution, offer.holding);
  const close = (): void => withdrawOffer(pane);
  return (
    <Question
      role="dialog"
      title={`Give ${offer.holding.course} to…`}
      answers={<Button onClick={close}>Close</Button>}
      onEscape={close}
    >
      {view && standing && holding ? (
        <Takers view={view} standing={standing} holding={holding} />
      ) : (
        <Caption1>The sheets have changed, and this assignment is no longer there to give.</Caption1>
      )}
    </Question>
  );
}
