import { makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useDeferredValue, useMemo, useState } from "react";
import type { Grid } from "../../../model/grid";
import { isOutputSheet } from "../../../model/output-mark";
import { type Holding, holdingNamed, named, type NamedHolding } from "../../state/holdings";
import { activeSolution, phaseOf, planSheet, shownSolutions } from "../../state/selectors";
import { type SheetLine, sheetLines } from "../../state/sheet-lines";
import type { SheetView, Standing } from "../../state/solution-view";
import { RowActions } from "../adjust/RowActions";
import { Heading, Hint, Stack } from "../common/layout";
import { useFirstFew } from "../common/lists";
import { usePaneState } from "../pane-context";
import { AssignmentTable } from "./AssignmentTable";

const useSheetFrameStyles = makeStyles({
  frame: {
    flex: "8 1 440px",
    maxWidth: "1000px",
    // Beside the pane it scrolls by itself, as a sheet does, so that it is in sight of whichever card was clicked.
    "@media (min-width: 880px)": {
      position: "sticky",
      top: tokens.spacingVerticalM,
      maxHeight: "calc(100vh - 88px)",
      overflowY: "auto",
      scrollPaddingBottom: "72px",
      "> *": { flexShrink: 0 },
    },
  },
});

/** The place of a sheet, where there is no Excel to show it. */
function SheetFrame({ name, children }: { readonly name: string; readonly children: ReactNode }): ReactElement {
  return (
    <Stack as="section" aria-label={name} className={useSheetFrameStyles().frame}>
      <Heading as="h2">{name}</Heading>
      {children}
    </Stack>
  );
}

/** In characters. A column of such texts would otherwise shrink to a word a line. */
const LONG_TEXT = 15;

const useSheetTableStyles = makeStyles({
  scroller: { overflowX: "auto" },
  table: {
    width: "100%",
    borderCollapse: "collapse",
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    "& th, & td": {
      padding: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalS}`,
      borderBottom: `1px solid ${tokens.colorNeutralStroke3}`,
      textAlign: "start",
      verticalAlign: "top",
      whiteSpace: "pre-wrap",
      overflowWrap: "normal",
    },
  },
  long: { minWidth: "96px" },
  header: { fontWeight: tokens.fontWeightSemibold },
  heading: { fontWeight: tokens.fontWeightSemibold, backgroundColor: tokens.colorNeutralBackground3 },
});

/** Stands in for a sheet that is only to be read, such as a run's summary, where there is no Excel to show it. */
function SheetTable({ sheet }: { readonly sheet: Grid }): ReactElement {
  const styles = useSheetTableStyles();
  const { preamble, lines, width } = useMemo(() => sheetLines(sheet), [sheet]);
  const { shown, more } = useFirstFew(lines, 100);

  const rowOf = ({ kind, cells }: SheetLine, at: number): ReactElement => (
    <tr key={at} className={kind === "body" ? undefined : styles[kind]}>
      {cells.map((text, c) => {
        const Cell = kind === "header" && text !== "" ? "th" : "td";
        return (
          <Cell
            key={c}
            className={text.length > LONG_TEXT ? styles.long : undefined}
            colSpan={c === cells.length - 1 ? width - c : undefined}
          >
            {text}
          </Cell>
        );
      })}
    </tr>
  );

  return (
    <SheetFrame name={sheet.name}>
      {preamble.map((text, at) => (
        <Hint key={at}>{text}</Hint>
      ))}
      <div className={styles.scroller} tabIndex={0} role="group" aria-label={`Cells of ${sheet.name}`}>
        <table className={styles.table} aria-label={sheet.name}>
          <tbody>{shown.map(rowOf)}</tbody>
        </table>
      </div>
      {more}
    </SheetFrame>
  );
}

const useSolutionTableStyles = makeStyles({
  actions: {
    position: "sticky",
    bottom: 0,
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    paddingBlock: tokens.spacingVerticalS,
    backgroundColor: tokens.colorNeutralBackground1,
  },
});

function isSame(a: Holding, b: Holding): boolean {
  return a.instructor === b.instructor && a.classIndex === b.classIndex;
}

function TickedTable({ view, standing }: { readonly view: SheetView; readonly standing: Standing }): ReactElement {
  const styles = useSolutionTableStyles();
  const [ticked, setTicked] = useState<readonly NamedHolding[]>([]);
  const { department, baseline } = standing;
  const { selected, ticks } = useMemo(() => {
    const selected = ticked.flatMap((name) => holdingNamed(department, baseline.solution, name) ?? []);
    const has = (holding: Holding): boolean => selected.some((other) => isSame(other, holding));
    const toggle = (holding: Holding): void => {
      const next = has(holding) ? selected.filter((other) => !isSame(other, holding)) : [...selected, holding];
      setTicked(next.map((each) => named(department, each)));
    };
    return { selected, ticks: { has, toggle } };
  }, [ticked, department, baseline]);

  // A row that was given away must not come back ticked when that is undone.
  if (selected.length < ticked.length) setTicked(selected.map((each) => named(department, each)));

  return (
    <SheetFrame name={view.sheet.name}>
      <AssignmentTable title={view.sheet.name} standing={standing} ticks={ticks} />
      <div className={styles.actions}>
        <RowActions view={view} standing={standing} selected={selected} onUsed={() => setTicked([])} />
      </div>
    </SheetFrame>
  );
}

/** Stands in for the sheet of the solution in view, where there is no Excel to show it. */
function SolutionTable(): ReactElement | null {
  const state = usePaneState();
  const view = activeSolution(state) ?? shownSolutions(state).at(0);
  return view?.standing ? <TickedTable key={view.id} view={view} standing={view.standing} /> : null;
}

/** What Excel would show beside the pane: a summary or a published sheet, or else a solution. */
export function SheetInView(): ReactElement | null {
  const state = usePaneState();
  const { contents, activeSheetId, views } = state;
  // A long table is drawn after the pane, and in slices.
  if (!useDeferredValue(true, false) || phaseOf(state) === "faculty") return null;
  const sheet = contents?.sheets.find(({ id }) => id === activeSheetId);
  const isOnlyRead = sheet && !sheet.hidden && isOutputSheet(sheet) && !views.has(sheet.id);
  if (isOnlyRead) return <SheetTable key={sheet.id} sheet={sheet} />;
  if (phaseOf(state) !== "in-force") return <SolutionTable />;
  const published = planSheet(state);
  return published ? <SheetTable key={published.id} sheet={published} /> : null;
}
