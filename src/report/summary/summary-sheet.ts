import { cellAddress } from "../../model/grid";
import { hasWishes } from "../../model/wishes";
import { counted } from "../../model/words";
import { assemble, type Block, columnAt, styled, textBlock } from "../block";
import { POINT_WORDS } from "../compare/scale";
import { markOf, type SummaryRecord } from "../record";
import { areaAt, type SheetDescription } from "../sheet";
import type { Run } from "../solved-run";
import type { Steps } from "../steps";
import { THEME } from "../theme";
import { wrapLines } from "../width";
import { solutionLabel } from "../wording";
import { electiveSections, vacancySection } from "./classes";
import { optionSection, problemSection } from "./notes";
import { changeSections, teachingSection, unmetSection } from "./people";
import { scoreSection } from "./scores";
import { DIFFERS, type Row, type Section } from "./section";

const HEADER_ROW = 4;
const LABEL_WIDTH = 30;

/** Sentences run on over this many columns, however few the solutions. */
const LEAST_COLUMNS = 3;

/** In characters: what a landscape page holds in type of 8 points or more. It takes this many solutions. */
const PAGE_WIDTH = 150;
const PER_PAGE = 5;

/** The solutions side by side, then the problems and the options. */
export function* describeSummary(run: Run, record: SummaryRecord): Steps<SheetDescription> {
  const name = `Run ${record.run} Summary`;
  const count = Math.max(LEAST_COLUMNS, run.result.solutions.length);
  const width = Math.min(32, Math.floor((PAGE_WIDTH - LABEL_WIDTH) / Math.min(count, PER_PAGE)));
  const compared = run.result.solutions.length > 0 ? yield* comparingSections(run) : [];
  yield;
  const sections = [...compared, problemSection(run), optionSection(run)]
    .map((section) => (section.runsOn ? brokenIntoLines(section, Math.min(count, 4) * width) : section))
    .filter(({ rows }) => rows.length > 0);

  const blocks = headingBlocks(run, name, count);
  let top = HEADER_ROW + 1;
  for (const section of sections) {
    blocks.push(sectionBlock(section, top, count));
    top += section.rows.length + 2;
  }
  return {
    name,
    ...assemble(blocks),
    columns: [columnAt(0, LABEL_WIDTH), { left: 1, right: count, width }, columnAt(count + 1, 10, true)],
    mark: markOf(record, count + 1),
    frozen: { rows: HEADER_ROW + 1, columns: 1 },
    hideGridlines: true,
    print: { landscape: true, columns: count + 1, pagesWide: Math.ceil(count / PER_PAGE) },
  };
}

function* comparingSections(run: Run): Steps<Section[]> {
  const scores = yield* scoreSection(run);
  yield;
  const changes = yield* changeSections(run);
  const unmet = yield* unmetSection(run);
  return [scores, vacancySection(run), ...changes, yield* teachingSection(run), unmet, ...electiveSections(run)];
}

/** Excel fits no row to merged cells, so a long sentence takes several rows instead. */
function brokenIntoLines(section: Section, width: number): Section {
  const rows = section.rows.flatMap(([label, value]): Row[] => {
    const [first = "", ...rest] = typeof value === "string" ? wrapLines(value, width) : [value];
    return [[label, first], ...rest.map((line): Row => ["", `   ${line}`])];
  });
  return { ...section, rows };
}

function headingBlocks({ inputs, result: { solutions, problems } }: Run, name: string, count: number): Block[] {
  const warnings = [...inputs.problems, ...problems].filter(({ severity }) => severity === "warning").length;
  const attention = warnings > 0 ? ` See below for ${counted(warnings, "warning")}.` : "";
  const sign = solutions.length > 1 ? ` ${DIFFERS}marks a difference from the first solution.` : "";
  const meaning = hasWishes(inputs.department)
    ? "The score says how well wishes are met; the ideal is all first choices and no wish unmet."
    : "The metric says how well wishes are met; the ideal is all first choices.";
  const headers = solutions.length > 0 ? [null, ...solutions.map(solutionLabel)] : ["No solution"];
  return [
    textBlock(0, 0, name, THEME.title),
    textBlock(1, 0, `${inputs.understood}.${attention}`, THEME.aside),
    textBlock(2, 0, `As generated: this sheet does not follow edits.${sign}`, THEME.aside),
    textBlock(3, 0, `${meaning} ${POINT_WORDS}`, THEME.aside),
    { top: HEADER_ROW, left: 0, rows: [headers], styles: [styled(areaAt(HEADER_ROW, 0, 1, count + 1), THEME.header)] },
  ];
}

function sectionBlock({ heading, rows, marksDifferences, runsOn }: Section, top: number, count: number): Block {
  const body = areaAt(top + 1, 0, rows.length, count + 1);
  const others = { ...body, left: 2 };
  const formula = `=ISNUMBER(FIND("${DIFFERS}",${cellAddress(others.top, others.left)}))`;
  return {
    top,
    left: 0,
    rows: [[heading], ...rows],
    styles: [
      styled(areaAt(top, 0, 1, count + 1), THEME.band),
      styled(body, { align: "left", verticalAlign: "top" }, runsOn ? {} : THEME.body),
      styled(runsOn ? { ...body, right: 0 } : body, { wrap: true }),
    ],
    highlights: marksDifferences ? [{ area: others, formula, style: THEME.different }] : [],
  };
}
