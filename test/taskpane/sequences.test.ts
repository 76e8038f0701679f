import { cellAddress } from "../../src/model/grid";
import { seededRandom } from "../../src/model/random";
import { findPlans } from "../../src/report/publish/record";
import { changeOptions } from "../../src/taskpane/actions/change-settings";
import { drawAgain, generate, showTradeoffs, tryAgain } from "../../src/taskpane/actions/generate";
import { give } from "../../src/taskpane/actions/give";
import { markLeave, undoLeave } from "../../src/taskpane/actions/leave";
import { show, showRun } from "../../src/taskpane/actions/navigate";
import { addRules, removeRules } from "../../src/taskpane/actions/rules";
import { askToRemove, askToRemoveEarlier } from "../../src/taskpane/actions/runs";
import { undo } from "../../src/taskpane/actions/undo";
import type { Pane } from "../../src/taskpane/pane";
import { publish, withdraw } from "../../src/taskpane/publish/publish-plan";
import { holdingsOf, named } from "../../src/taskpane/state/holdings";
import { ruleGroups } from "../../src/taskpane/state/rules";
import { lastStepOn, notesOn, shownRun } from "../../src/taskpane/state/selectors";
import { verdictOf } from "../../src/taskpane/state/verdict";
import { reread } from "../../src/taskpane/sync/reread";
import { agree, cards, downloadedAndOpened, giftsOf, reopened, replan, rowsOf } from "./chair";
import { ROOMY } from "./geology";
import { paneOver, workbookOf } from "./in-memory";

const SEEDS = Array.from({ length: Number(process.env.ALLOT_SEQUENCES ?? 2) }, (_, at) => at + 1);
const ACTIONS_EACH = 28;
const NAMES = ROOMY.Instructors.slice(1).map(([name]) => String(name));
const SOLUTION_SHEET = /^Run (\d+) (?!Summary|Tables|Baseline)/;

type Sheets = Record<string, Record<string, unknown>>;

/** The filled cells of every sheet, by address. */
async function cellsOf({ workbook }: Pane): Promise<Sheets> {
  const entries = (await workbook.previewSheets()).map(({ name, top, left, rows }) => {
    const cells = rows.flatMap((row, r) => row.map((value, c) => [cellAddress(top + r, left + c), value ?? ""]));
    return [name, Object.fromEntries(cells.filter(([, value]) => value !== ""))];
  });
  return Object.fromEntries(entries);
}

/** A solution's list, read from its cells without any of Allot's readers. */
function listIn(cells: Sheets[string], term?: string): string[] {
  const rows = Array.from({ length: 30 }, (_, at) => ["A", "B", "C", "D"].map((column) => cells[column + (at + 8)]));
  return rows
    .filter((row) => row[0] !== undefined && (term === undefined || row[2] === term))
    .map(([name, course, inTerm, section]) => `${name}: ${course} ${section} (${inTerm})`)
    .sort();
}

/** What the inputs say, wherever it stands. */
function inputsIn({ Instructors, Rules = {} }: Sheets): string {
  const rules = Object.entries(Rules).filter(([, value]) => value === "must" || value === "never");
  const rows = rules.map(([cell]) => Object.entries(Rules).filter(([other]) => other.slice(1) === cell.slice(1)));
  return JSON.stringify([Instructors, rows.map((row) => row.map(([, value]) => value).join()).sort()]);
}

/** All that the pane says of the workbook. */
function saidBy(pane: Pane) {
  const state = pane.store.get();
  const run = shownRun(state);
  return {
    runs: state.contents.runs.map(({ run, from }) => [run, from]),
    plans: state.contents.plans.map(({ name, sourceSheet }) => [name, sourceSheet?.name]),
    notes: run && notesOn(run, state),
    cards: cards(pane).map((view) => ({
      name: view.sheet.name,
      verdict: verdictOf(view),
      broken: view.broken.map(({ message }) => message),
      score: view.standing.score,
      start: view.from && rowsOf(view, undefined, view.from.baseline.solution),
    })),
  };
}

/** What the test itself knows of a run. */
interface Origin {
  readonly sheets: Sheets;
  readonly start?: { readonly cells: Sheets[string]; readonly finished: string[] };
}

/** A chair who acts at random, and keeps their own account of what they did. */
class Chair {
  pane = paneOver(workbookOf(ROOMY));
  readonly origins = new Map<number, Origin>();
  private readonly published = new Map<string, { runId: string; cells: Sheets[string] }>();
  readonly done: string[] = [];
  /** The sheets that the current action may change or delete. */
  private mayTouch: (name: string) => boolean;
  /** What the run that it makes, if any, must start from. */
  private start: Origin["start"];

  constructor(private readonly random: () => number) {}

  private oneOf<T>(items: readonly T[]): T {
    return items[Math.floor(this.random() * items.length)];
  }

  /** The actions that are open to the chair now. */
  private actions(sheets: Sheets): Record<string, false | undefined | (() => Promise<unknown>)> {
    const { pane } = this;
    const state = pane.store.get();
    const { runs, plans, reading } = state.contents;
    const [run, card] = [shownRun(state), this.oneOf(cards(pane))];
    const only = (...names: string[]) => (this.mayTouch = (name) => names.includes(name));
    const answered = async (asking: Promise<void>) => asking.then(() => pane.store.get().confirmation && agree(pane));
    const likeShown = (act: typeof generate) => () => ((this.start = this.origins.get(run.run).start), act(pane));
    const replanFrom = (sheetId: string, cells: Sheets[string]) => {
      this.start = { cells, finished: this.oneOf([[], ["Fall"]]) };
      return replan(pane, sheetId, this.start.finished);
    };
    const gifts = card ? giftsOf(card) : [];
    const step = card && lastStepOn(state, card);
    const rules = ruleGroups(reading.department);
    const isUntouched = ({ id, run: number }: typeof run) =>
      !plans.some(({ name }) => this.published.get(name).runId === id) &&
      Object.entries(this.origins.get(number).sheets).every(
        ([name, cells]) =>
          Number(SOLUTION_SHEET.exec(name)?.[1]) !== number || `${listIn(cells)}` === `${listIn(sheets[name])}`,
      );

    return {
      generate: () => generate(pane),
      "trade-offs": run && likeShown(showTradeoffs),
      "draw again": run && likeShown(drawAgain),
      "re-plan": card && (() => replanFrom(card.id, sheets[card.sheet.name])),
      "re-plan the plan": plans[0] && (() => replanFrom(plans[0].list.id, this.published.get(plans[0].name).cells)),
      give: gifts.length > 0 && (() => (only(card.sheet.name), give(pane, this.oneOf(gifts).gift))),
      undo: step && (() => (only(card.sheet.name), undo(pane, step))),
      type:
        card &&
        (async () => {
          const { name } = card.sheet;
          const cell = this.oneOf(["A8", "A9", "A10"]);
          only(name);
          await pane.workbook.editCells(name, [
            { cell, expected: sheets[name][cell] as string, value: this.oneOf(NAMES) },
          ]);
          await reread(pane, { contents: false, staleIds: [card.id] });
        }),
      "keep or not":
        card &&
        (() => {
          const { department, baseline } = card.standing;
          const held = this.oneOf(NAMES.flatMap((_, i) => holdingsOf(department, baseline.solution, i)));
          only("Rules");
          return addRules(pane, this.oneOf(["must", "never"] as const), [named(department, held)]);
        }),
      "remove a rule": rules.length > 0 && (() => (only("Rules"), removeRules(pane, rules[0], rules[0].source))),
      leave: !state.leaves[0] && (() => (only("Instructors"), markLeave(pane, this.oneOf(NAMES), "Spring"))),
      "undo the leave": state.leaves[0] && (() => (only("Instructors"), undoLeave(pane, state.leaves[0]))),
      "another run": run && (() => showRun(pane, this.oneOf(runs))),
      compare: card && (() => show(pane, { comparedIds: [card.id, this.oneOf(runs).solutions[0].sheet.id] })),
      "remove the run":
        runs.length > 2 && (() => (only(...run.sheets.map(({ name }) => name)), answered(askToRemove(pane, run.id)))),
      "remove earlier runs":
        runs.length > 2 &&
        (() => {
          const spare = runs.filter((other) => other.run < run.run && isUntouched(other));
          only(...spare.flatMap((other) => other.sheets.map(({ name }) => name)));
          return answered(askToRemoveEarlier(pane));
        }),
      publish:
        card &&
        (async () => {
          // Publishing the same plan from another solution replaces its hidden record.
          only(plans[0]?.list.name);
          await publish(pane, card.id);
          const name = findPlans(await pane.workbook.previewSheets()).at(0)?.name;
          if (pane.store.get().notice.intent !== "error")
            this.published.set(name, { runId: run.id, cells: sheets[card.sheet.name] });
        }),
      withdraw: plans[0] && (() => (only(...plans[0].sheets.map(({ sheet }) => sheet.name)), withdraw(pane, plans[0]))),
      download: async () => (this.pane = await downloadedAndOpened(pane)),
    };
  }

  /** Takes one action, and checks that it changed no sheet but those that it is for. */
  async act(wanted?: string): Promise<Sheets> {
    const before = await cellsOf(this.pane);
    const open = Object.entries(this.actions(before)).filter(([name, act]) => act && name === (wanted ?? name));
    // Of three draws the rarest so far, so that a short sequence has most kinds of action.
    const times = ([name]: [string, unknown]) => this.done.filter((other) => other === name).length;
    const [drawn] = [0, 1, 2].map(() => this.oneOf(open)).sort((a, b) => times(a) - times(b));
    const [name, act] = drawn as [string, () => Promise<unknown>];
    [this.mayTouch, this.start] = [() => false, undefined];
    this.done.push(name);
    await act();
    const { failure } = this.pane.store.get();
    if (failure?.result.unstaffedWouldHelp) await tryAgain(this.pane, failure.attempt, { allowUnstaffed: true });
    this.pane.store.set({ failure: null });
    expect(this.pane.store.get().notice?.text ?? "").not.toMatch(/went wrong/);

    const after = await cellsOf(this.pane);
    // A file leaves out the stale results of an edited sheet's formulas.
    const kept = (sheets: Sheets, sheet: string) =>
      name === "download" && SOLUTION_SHEET.test(sheet) ? listIn(sheets[sheet]) : sheets[sheet];
    for (const sheet of Object.keys(before)) {
      if (!this.mayTouch(sheet)) expect([sheet, kept(after, sheet)]).toEqual([sheet, kept(before, sheet)]);
    }
    const added = Object.keys(after).find((sheet) => !before[sheet] && SOLUTION_SHEET.test(sheet));
    if (added) this.origins.set(Number(SOLUTION_SHEET.exec(added)[1]), { sheets: after, start: this.start });
    return after;
  }
}

async function expectAgreement({ pane, origins }: Chair, sheets: Sheets): Promise<void> {
  const origin = origins.get(shownRun(pane.store.get())?.run);
  for (const card of cards(pane)) {
    const [list, generated] = [sheets, origin.sheets].map((some) => listIn(some[card.sheet.name]));
    expect(rowsOf(card)).toEqual(list);
    expect(card.edited).toBe(`${list}` !== `${generated}`);
    const { words } = verdictOf(card);
    const isAsSolved = !card.edited && inputsIn(sheets) === inputsIn(origin.sheets);
    if (isAsSolved) expect(words).toMatch(origin.start ? /^Proven.*fewest changes/i : /^Proven (next )?best/);
    if (card.edited || card.outdated) expect(words).not.toMatch(/proven/i);
    if (isAsSolved) expect(card.outdated).toBe(false);

    expect(card.from && rowsOf(card, undefined, card.from.baseline.solution)).toEqual(
      origin.start && listIn(origin.start.cells),
    );
    for (const term of origin.start?.finished ?? []) {
      expect(listIn(origin.sheets[card.sheet.name], term)).toEqual(listIn(origin.start.cells, term));
    }
  }

  const fresh = await reopened(pane);
  await show(fresh, { shownRunId: shownRun(pane.store.get())?.id });
  expect(saidBy(pane)).toEqual(saidBy(fresh));
}

test.each(SEEDS)(
  "whatever a chair does, no edit is lost and the pane agrees with the sheets (seed %i)",
  async (seed) => {
    const chair = new Chair(seededRandom(seed));
    await chair.pane.connect();
    await changeOptions(chair.pane, { count: 2 });
    try {
      for (let at = 0; at < ACTIONS_EACH; at++)
        await expectAgreement(chair, await chair.act(at === 0 ? "generate" : undefined));
    } catch (error) {
      throw new Error(`After: ${chair.done.join(", ")}\n${error.message}`, { cause: error });
    }
  },
);
