import { type ReactElement, useEffect, useRef, useState } from "react";
import type { Question } from "../../../input/view/sheet-reading";
import { answer } from "../../actions/glossary";
import { isAbout } from "../../state/reading-focus";
import { Picker } from "../common/Picker";
import { usePane, usePaneState } from "../pane-context";

interface Props {
  readonly question: Question;
  readonly label: string;
  readonly hint?: string;
  /** What stands for no answer: Allot's own reading, or that it has none. */
  readonly unanswered: string;
}

/** Says what a sheet, a column or a word means. It takes the focus when an error has led here. */
export function MeaningPicker({ question, label, hint, unanswered }: Props): ReactElement {
  const pane = usePane();
  const { readingFocus } = usePaneState();
  const place = useRef<HTMLDivElement>(null);
  // The choice stays in the box while it is being written.
  const [chosen, setChosen] = useState<{ means: string } | null>(null);
  const { meanings, answer: given = "" } = question;

  const wanted = isAbout(readingFocus, question) ? readingFocus : null;
  useEffect(() => {
    if (!wanted) return;
    place.current?.querySelector("select")?.focus({ preventScroll: true });
    place.current?.scrollIntoView({ block: "center" });
  }, [wanted]);

  async function pick(means: string): Promise<void> {
    const choice = { means };
    setChosen(choice);
    await answer(pane, question, means);
    setChosen((latest) => (latest === choice ? null : latest));
  }

  return (
    <div ref={place}>
      <Picker label={label} hint={hint} value={chosen?.means ?? given} onPick={pick}>
        <option value="">{given === "" ? unanswered : "Let Allot decide"}</option>
        {given !== "" && !meanings.some(({ means }) => means === given) && <option value={given}>{given}</option>}
        {meanings.map(({ means, label }) => (
          <option key={means} value={means}>
            {label}
          </option>
        ))}
      </Picker>
    </div>
  );
}
