import { breaches } from "../../model/validity";
import { hasWishes, planScore } from "../../model/wishes";
import { counted } from "../../model/words";
import { capitalised, scoreName } from "../../solve/explain/phrases";
import { type Block, styled, textBlock } from "../block";
import { scaleOf } from "../compare/scale";
import { factWords } from "../compare/wishes";
import type { SolutionRecord } from "../record";
import { fixedRange } from "../references";
import { areaAt, type Cell, type Formula } from "../sheet";
import { THEME } from "../theme";
import { VALID } from "../wording";
import { LABELS, NO_SCORE, quoted, ROW, whenGenerated } from "./layout";
import type { Page } from "./page";

/** What a sheet says of its solution, above the list. */
export interface Heading {
  readonly name: string;
  /** The first line under the title: the rank, the aim, or what was asked. */
  readonly standing: readonly [label: string, words: string];
  readonly record: Omit<SolutionRecord, "list">;
}

/** The facts that the sheet works out by itself. */
export interface OwnFacts {
  /** These two show while the add-in gives no answer. Their formulas lack the "=". */
  readonly metric: Formula;
  readonly check: Formula;
  readonly hiring?: Formula;
}

function textFormula(value: string): Formula {
  return { formula: quoted(value), value };
}

/** For a sheet that has no formulas of its own. */
export function staticFacts({ checkedAgainst, solution, options }: Page): OwnFacts {
  const broken = breaches(checkedAgainst, solution, options).length;
  return {
    metric: textFormula(
      "This run is so large that only its first sheets follow edits by themselves. See the Allot pane.",
    ),
    check: textFormula(`${whenGenerated(broken > 0 ? counted(broken, "problem") : VALID)}.`),
  };
}

const OUTDATED = "The inputs have changed since this was generated, so its rank and proof no longer hold.";

/** "$B$4". */
function cellAt(row: number, column: number): string {
  return fixedRange(areaAt(row, column)).split(":")[0];
}

/** A rank and a proof are of one list and one set of inputs. They stand bare only while the add-in vouches for both. */
function standingCell({ standing: [, words], record }: Heading, addIn: number): Cell {
  if (record.role === "what-if") return words;
  const past = whenGenerated(words.replace(/\.$/, ""));
  const inputs = cellAt(ROW.check, addIn + 1);
  const isAsGood = `AND(${cellAt(ROW.metric, 1)}=${cellAt(ROW.metric - 1, 1)},${cellAt(ROW.check, 1)}="${VALID}")`;
  const vouched = `IF(EXACT(${inputs},"${record.inputs}"),IF(${isAsGood},${quoted(words)},${quoted(past)}),"${OUTDATED}")`;
  return { formula: `=IF(IFERROR(LEN(${inputs}),0)=${record.inputs.length},${vouched},${quoted(past)})`, value: past };
}

/**
 * The title and the facts. The add-in's answers are in the hidden column `addIn` and the next; `aside` is a visible
 * one past B.
 */
export function factBlocks(
  { department, solution, options }: Page,
  heading: Heading,
  own: OwnFacts,
  at: { addIn: number; aside: number },
): Block[] {
  const preferring = (test: string, row: number, { formula, value }: Formula): Formula => {
    const answer = cellAt(row, at.addIn);
    return { formula: `=IF(${test}(${answer}),${answer},${formula})`, value };
  };
  const isScored = hasWishes(department);
  const scale = scaleOf(department, solution, options);
  const remark = [factWords(department, solution), scale && `${scale.words}.`].filter(Boolean).join(" ");
  const rows: Cell[][] = [
    [heading.standing[0], standingCell(heading, at.addIn)],
    [whenGenerated(capitalised(scoreName(department))), planScore(department, solution, options)],
    [
      isScored ? LABELS.score : LABELS.metric,
      preferring("ISNUMBER", ROW.metric, isScored ? textFormula(NO_SCORE) : own.metric),
    ],
    [LABELS.check, preferring("ISTEXT", ROW.check, own.check)],
  ];
  return [
    textBlock(ROW.title, 0, heading.name, THEME.title),
    {
      ...{ top: ROW.facts, left: 0, rows },
      styles: [
        styled(areaAt(ROW.facts, 0, rows.length), THEME.aside),
        styled(areaAt(ROW.facts, 1, rows.length), THEME.flushLeft),
        styled(areaAt(ROW.metric, 1, 2), { bold: true }),
      ],
    },
    ...(remark ? [textBlock(ROW.facts + 1, at.aside, remark, THEME.aside)] : []),
    ...(own.hiring ? [{ top: ROW.metric, left: at.aside, rows: [[own.hiring]] }] : []),
    {
      top: ROW.facts,
      left: at.addIn,
      rows: [[LABELS.addInTotals, LABELS.addInFingerprint]],
      columns: [{ left: at.addIn, right: at.addIn + 1, width: 10, hidden: true }],
    },
  ];
}
