import type { Grid } from "../../model/grid";
import type { Problem } from "../../model/problem";
import { choiceText, isBlank, isUnconfirmed, TIME_HEADERS } from "./answers";
import { readOffer } from "./faculty-workbook";
import { readAnswers, rowOf } from "./read-answers";

/** One person's row of a workbook for faculty, as it will be read. */
export interface OwnWishes {
  readonly name: string;
  readonly lines: readonly string[];
  readonly problems: readonly Problem[];
  /** What to say of it, if it has no problems. */
  readonly verdict: string;
}

export function readOwnWishes(offer: Grid, wishes: Grid): OwnWishes[] {
  const { survey, problems } = readAnswers(readOffer(offer), [wishes]);
  return (survey?.answers ?? []).map((answer, i) => {
    const { name, choices, fields } = answer;
    const row = rowOf(survey?.department.instructors[i].source?.cell);
    return {
      name,
      lines: [
        ...choices.map((choice) => `${choice.place + 1}. ${choiceText(choice)}`),
        ...TIME_HEADERS.flatMap((header) => (fields.get(header) ? `${header}: ${fields.get(header)}` : [])),
      ],
      problems: problems
        .filter(({ cell, severity }) => severity !== "note" && rowOf(cell) === row)
        .map(({ severity, code, message, cell }) => ({ severity, code, message, cell, sheet: wishes.name })),
      verdict: isBlank(answer)
        ? "You have not answered yet."
        : isUnconfirmed(answer)
          ? "These are last year's. Change what you like, and say yes under Confirmed."
          : "All is well.",
    };
  });
}
