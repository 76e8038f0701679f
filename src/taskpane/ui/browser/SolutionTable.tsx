import { makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { activeSolution, shownSolutions } from "../../state/selectors";
import { type Holding, holdingNamed, named, type NamedHolding } from "../../state/holdings";
import type { SheetView, Standing } from "../../state/solution-view";
import { RowActions } from "../adjust/RowActions";
import { usePaneState } from "../pane-context";
import { AssignmentTable } from "./AssignmentTable";
import { SheetFrame } from "./SheetFrame";

const useStyles = makeStyles({
  actions: {
    position: "sticky",
    bottom: 0,
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    paddingBlock: tokens.spacingVerticalS,
    backgroundColor: tokens.colorNeutralBackground1,
  },
});

function isSame(a: Holding, b: Holding): boolean {
  return a.instructor === b.instructor && a.taught === b.taught;
}

function TickedTable({ view, standing }: { readonly view: SheetView; readonly standing: Standing }): ReactElement {
  const styles = useStyles();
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
export function SolutionTable(): ReactElement | null {
  const state = usePaneState();
  const view = activeSolution(state) ?? shownSolutions(state).at(0);
  return view?.standing ? <TickedTable key={view.id} view={view} standing={view.standing} /> : null;
}
