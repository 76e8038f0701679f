import type { Department } from "../../model/department";
import type { Options } from "../../model/options";
import type { RankedSolution, SolveResult } from "../../model/result";
import { CHOICE_BANDS, sectionsByChoice } from "../../report/choices";
import { tradeoffWords } from "../../report/compare/aims";
import { scaleOf } from "../../report/compare/scale";
import { sentencesApart } from "../../report/compare/sets-apart";
import { concessionWords, factWords } from "../../report/compare/wishes";
import type { Replan } from "../../report/inputs";
import { proofWords, solutionLabel } from "../../report/wording";
import { capitalised, scoreName } from "../../solve/explain/phrases";
import { changeLines } from "./changes";
import { assignmentTable, hiringLines, outcomeLines, personTable, unmetLines } from "./plan";
import { table } from "./table";

/** Lines. Past this the first have scrolled away, and more people than this do not fit in brief either. */
const SCREEN = 40;

/** The best solution in full, each other one by how it differs, the ranking, and the best again where the eye lands. */
export function resultParagraphs(
  department: Department,
  options: Options,
  { solutions, status }: SolveResult,
  from: Replan | undefined,
): string[][] {
  const [best] = solutions;
  if (!best) return [[status === "infeasible" ? "No valid solution exists." : "No valid solution was found."]];
  const heading = (ranked: RankedSolution): string =>
    `Solution ${ranked.rank}: ${scoreName(department)} ${ranked.score}, ${standing(ranked, options, from)}`;
  const changes = ({ solution }: RankedSolution): string[] =>
    changeLines(department, from?.name ?? "solution 1", from?.baseline ?? best.solution, solution);
  const hiring = hiringLines(department, best.solution);
  const scale = scaleOf(department, best.solution, options);
  const paragraphs = [
    [
      heading(best),
      factWords(department, best.solution),
      concessionWords(department, best.solution),
      scale ? `That is ${scale.words}.` : "",
    ].filter(Boolean),
    assignmentTable(department, best.solution),
    from ? changes(best) : [],
    [...hiring, ...outcomeLines(department, best.solution)],
    unmetLines(department, best.solution),
    ...solutions.slice(1).map((ranked) => [heading(ranked), ...changes(ranked)]),
    [`${best.aims ? "Trade-offs" : "Ranking"}, with the sections taught at each choice`],
    rankingTable(department, options, solutions, from),
    distinctions(department, solutions, options).map((words, at) => `${solutions[at].rank}. ${words}`),
  ];
  const needsRecap = paragraphs.flat().length + paragraphs.length > SCREEN && department.instructors.length <= SCREEN;
  if (!needsRecap) return paragraphs;
  return [...paragraphs, [`${heading(best)}. In brief:`, ...personTable(department, best.solution), ...hiring]];
}

/** A trade-off's proof is of its aim, so that is named with it. */
function standing(ranked: RankedSolution, options: Options, from?: Replan): string {
  const proof = proofWords(ranked, options, from !== undefined);
  return ranked.aims ? `${solutionLabel(ranked).toLowerCase()} (${proof})` : proof;
}

/** What sets each solution apart. A trade-off is first named and priced. */
export function distinctions(department: Department, ranking: readonly RankedSolution[], options: Options): string[] {
  const solutions = ranking.map(({ solution }) => solution);
  const labels = ranking.map(({ rank }) => `solution ${rank}`);
  return sentencesApart(department, solutions, labels).map((sentence, at) => {
    const { solution, aims } = ranking[at];
    const price = aims && `${tradeoffWords(department, solution, aims, solutions[0], options)}.`;
    return [price, factWords(department, solution), sentence].filter(Boolean).join(" ");
  });
}

function rankingTable(
  department: Department,
  options: Options,
  solutions: readonly RankedSolution[],
  from?: Replan,
): string[] {
  const ifWeighed = <T>(entry: T): T[] => (options.objective === "weight" ? [entry] : []);
  const rows = solutions.map((ranked) => [
    ranked.rank,
    ranked.score,
    ...ifWeighed(ranked.weight),
    ...sectionsByChoice(department, ranked.solution),
    standing(ranked, options, from),
  ]);
  return table(["Solution", capitalised(scoreName(department)), ...ifWeighed("Weight"), ...CHOICE_BANDS, ""], rows);
}
