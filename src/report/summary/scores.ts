import { unitsOf } from "../../model/amounts";
import { largestGap, totalPreps } from "../../model/loads";
import type { RankedSolution } from "../../model/result";
import { changedInstructors, changedSince, halvesTaught, vacanciesOf } from "../../model/solution";
import { hasWishes } from "../../model/wishes";
import { unitWord } from "../../model/words";
import { capitalised, scoreName } from "../../solve/explain/phrases";
import { CHOICE_BANDS, sectionsByChoice } from "../choices";
import { scaleOf } from "../compare/scale";
import { sentencesApart } from "../compare/sets-apart";
import { concessionWords, factWords } from "../compare/wishes";
import { where } from "../solution/page";
import { priceOf, type Run } from "../solved-run";
import type { Steps } from "../steps";
import { proofWords, solutionLabel } from "../wording";
import type { Row, Section } from "./section";

/** Each sentence is held against all the earlier ones. */
const MOST_SENTENCES = 20;

const BAND_LABELS = {
  First: "Sections at first choice",
  Second: "Sections at second choice",
  Later: "Sections at a later choice",
  Unlisted: "Sections not asked for",
};

export function* scoreSection(run: Run): Steps<Section> {
  const {
    inputs: { department },
    result: { solutions },
    options,
    from,
  } = run;
  const row = (label: string, value: (ranked: RankedSolution, at: number) => string | number): Row => [
    label,
    ...solutions.map(value),
  ];
  const first = solutions[0]?.solution;
  const described = solutions.slice(0, MOST_SENTENCES);
  const sentences = sentencesApart(
    department,
    described.map(({ solution }) => solution),
    described.map(solutionLabel),
  );
  yield;
  const scales = solutions.map(({ solution }) => scaleOf(department, solution, options));
  const choices = solutions.map(({ solution }) => sectionsByChoice(department, solution));
  yield;
  const aimsAt = (objective: string): boolean => options.tradeoffs || options.objective === objective;
  const word = scoreName(department);
  const rows = [
    ...where(
      hasWishes(department),
      row("Wishes", ({ solution }) =>
        `${factWords(department, solution)} ${concessionWords(department, solution)}`.trim(),
      ),
    ),
    row("In short", (ranked, at) => {
      const price = priceOf(run, ranked);
      return price ? `${capitalised(price)}.` : (sentences[at] ?? "");
    }),
    row(capitalised(word), ({ score }) => score),
    ...where(
      scales.some(Boolean),
      row(`Share of the ideal ${word}`, (_, at) => `${scales[at]?.percent ?? 0}%`),
    ),
    ...where(
      options.objective === "weight",
      row("Weight", ({ weight }) => weight),
    ),
    row("Proof", (ranked) => proofWords(ranked, options, from !== undefined)),
    ...CHOICE_BANDS.map((band, b) => row(BAND_LABELS[band], (_, at) => choices[at][b])),
    ...where(
      options.allowUnstaffed,
      row("Sections to hire for", ({ solution }) => halvesTaught(vacanciesOf(department, solution)) / 2),
    ),
    ...where(
      aimsAt("few-preps"),
      row("Preparations", ({ solution }) => totalPreps(department, solution)),
    ),
    ...where(
      aimsAt("even"),
      row(`Most ${unitWord(department)}s under a maximum`, ({ solution }) => unitsOf(largestGap(department, solution))),
    ),
    ...where(
      solutions.length > 1,
      row("People who differ", ({ solution }) => changedInstructors(first, solution).length),
    ),
    ...(from ? [row("People who change", ({ solution }) => changedSince(from.baseline, solution).length)] : []),
  ];
  return { heading: "Scores", rows };
}
