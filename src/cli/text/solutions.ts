import type { Department } from "../../model/department";
import type { Options } from "../../model/options";
import type { SolveResult } from "../../model/result";
import { electiveOutcome, type Solution } from "../../model/solution";
import { choiceWords, classWords, counted, listed } from "../../model/words";
import { type Change, changesBetween } from "../../report/changes";
import { CHOICE_BANDS, sectionsByChoice } from "../../report/choices";
import type { Replan } from "../../report/inputs";
import { listEntries } from "../../report/solution/entries";
import { proofWords } from "../../report/wording";
import { table } from "./table";

/** The best solution in full, each other one by how it differs, and last the ranking, where the eye lands. */
export function resultParagraphs(
  department: Department,
  options: Options,
  result: SolveResult,
  from: Replan | undefined,
): string[][] {
  const [best] = result.solutions;
  if (!best) return [[result.status === "infeasible" ? "No valid solution exists." : "No valid solution was found."]];
  const paragraphs = result.solutions.flatMap((ranked) => {
    const { rank, metric, solution } = ranked;
    const heading = `Solution ${rank}: metric ${metric}, ${proofWords(ranked, options)}`;
    const changes = changeParagraph(department, from ?? { name: "solution 1", baseline: best.solution }, solution);
    const body = ranked === best ? [assignmentTable(department, solution), from ? changes : []] : [changes];
    return [[heading], ...body, electiveLines(department, solution)];
  });
  return [
    ...paragraphs,
    ["Ranking, with the sections taught at each choice"],
    rankingTable(department, options, result),
  ];
}

export function changeTable(changes: readonly Change[]): string[] {
  const rows = changes.map(({ instructor, from, to }) => [instructor, from, to]);
  return rows.length > 0 ? table(["Instructor", "From", "To"], rows) : [];
}

function changeParagraph(
  department: Department,
  before: { name: string; baseline: Replan["baseline"] | Solution },
  solution: Solution,
): string[] {
  const changes = changesBetween(department, before.baseline, solution);
  if (changes.length === 0) return [`Nobody changes from ${before.name}.`];
  return [
    `${counted(changes.length, "person changes", "people change")} from ${before.name}:`,
    ...changeTable(changes),
  ];
}

function assignmentTable(department: Department, solution: Solution): string[] {
  const entries = listEntries(department, solution);
  const rows = entries.map(({ name, code, load, place, title }) => [name, code, load, choiceWords(place), title]);
  return table(["Instructor", "Course", "Load", "Choice", entries.some(({ title }) => title) ? "Title" : ""], rows);
}

function electiveLines(department: Department, solution: Solution): string[] {
  const { running, wanted } = electiveOutcome(department, solution);
  const line = (label: string, classes: readonly number[]): string[] =>
    classes.length > 0 ? [`${label}: ${listed(classes.map((k) => classWords(department, k)))}`] : [];
  return [...line("Electives that run", running), ...line("Wanted, but not run", wanted)];
}

function rankingTable(department: Department, options: Options, { solutions }: SolveResult): string[] {
  const rows = solutions.map((ranked) => [
    ranked.rank,
    ranked.metric,
    ranked.weight,
    ...sectionsByChoice(department, ranked.solution),
    proofWords(ranked, options),
  ]);
  return table(["Rank", "Metric", "Weight", ...CHOICE_BANDS, ""], rows);
}
