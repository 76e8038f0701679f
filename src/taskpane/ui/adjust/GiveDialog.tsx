import { Button, Caption1, Checkbox } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { meetsText } from "../../../model/meetings";
import { classesWords, counted } from "../../../model/words";
import { titledWords } from "../../../report/compare/phrases";
import { takersOf } from "../../../solve/adjust/takers";
import { withdrawOffer } from "../../actions/give";
import { type Holding, holdingNamed } from "../../state/holdings";
import type { Offer } from "../../state/results-state";
import type { SheetView, Standing } from "../../state/solution-view";
import { Disclosure } from "../common/Disclosure";
import { Hint, Stack } from "../common/layout";
import { LongList, Remarks } from "../common/lists";
import { Question } from "../common/Question";
import { usePane, usePaneState } from "../pane-context";
import { TakerItem } from "./TakerItem";

interface Props {
  readonly view: SheetView;
  readonly standing: Standing;
  readonly holding: Holding;
}

function Takers({ view, standing, holding: { instructor, classIndex, halves: held } }: Props): ReactElement {
  const [isHalf, setHalf] = useState(false);
  const { settings } = usePaneState();
  const { department, checkedAgainst, baseline } = standing;
  const options = view.generated?.options ?? settings.options;
  const { given, takers, refusals } = useMemo(
    () => takersOf(checkedAgainst, options, baseline.solution, { instructor, classIndex, halves: isHalf ? 1 : 2 }),
    [checkedAgainst, options, baseline, instructor, classIndex, isHalf],
  );
  const moved = [...given.keys()];
  const linked = moved.filter((k) => k !== classIndex);
  const finished = moved.map((k) => checkedAgainst.classes[k]).find(({ taughtBy }) => taughtBy);
  const canHalve = held > 1 && moved.every((k) => department.classes[k].split);
  const facts = [
    titledWords(department, classIndex, held === 1 ? held : undefined),
    meetsText(department.classes[classIndex].meets),
    instructor === undefined ? "" : `now with ${department.instructors[instructor].name}`,
  ];

  return (
    <Stack gap="loose">
      <Hint>
        {facts.filter(Boolean).join(", ")}. {held > 2 && !isHalf && "One section of it moves. "}
        {linked.length > 0 && `It goes together with ${classesWords(department, linked)}. `}
        {takers.length > 1 && "The best come first."}
      </Hint>
      {canHalve && <Checkbox label="Only half a section" checked={isHalf} onChange={() => setHalf(!isHalf)} />}
      {takers.length === 0 && (
        <Caption1>
          {finished
            ? `${department.terms[finished.term!]} is over, so this cannot change hands.`
            : "Nobody can take it, directly or by one swap. “Why not?” finds changes that move more people."}
        </Caption1>
      )}
      <LongList items={takers} atFirst={5} keyOf={({ instructor, how }) => `${instructor} ${how}`}>
        {(taker) => <TakerItem gift={{ sheetId: view.id, standing, taker }} />}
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
