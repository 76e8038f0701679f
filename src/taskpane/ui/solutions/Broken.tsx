import { Link, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { assignmentsInRows } from "../../../input/solutions/read-solution";
import { cellAddress } from "../../../model/grid";
import { goTo } from "../../actions/navigate";
import type { Fault, SheetView } from "../../state/solution-view";
import { Row, Stack } from "../common/layout";
import { LongList } from "../common/lists";
import { SeverityIcon } from "../common/Note";
import { ProblemItem } from "../inputs/ProblemItem";
import { usePane } from "../pane-context";

const MOST_ROWS = 6;

const useStyles = makeStyles({
  fault: { display: "flex", columnGap: tokens.spacingHorizontalXS, "> svg": { flexShrink: 0 } },
  link: { ...typographyStyles.caption1Strong, minHeight: "24px" },
});

/** The zero-based rows of the sheet that a fault lies in. */
function rowsOf({ sheet, standing }: SheetView, { breach }: Fault): number[] {
  if (!breach || !standing) return [];
  const { instructor: who, classes } = breach;
  return assignmentsInRows(sheet, standing.department, 0, Infinity)
    .filter(({ instructor, taught }) => (who ?? instructor) === instructor && classes.includes(taught))
    .flatMap(({ row }) => row ?? [])
    .slice(0, MOST_ROWS);
}

/** What a solution breaks. A link selects each row that is part of it, ready to be given to somebody else. */
export function Broken({ view }: { readonly view: SheetView }): ReactElement {
  const styles = useStyles();
  const pane = usePane();
  const { name, left } = view.sheet;
  return (
    <LongList items={view.broken} atFirst={5} keyOf={({ sheet, cell, message }) => `${sheet} ${cell} ${message}`}>
      {(fault) => (
        <div className={styles.fault}>
          <SeverityIcon severity="error" />
          <Stack gap="tight">
            <ProblemItem problem={fault} />
            {!pane.files && (
              <Row>
                {rowsOf(view, fault).map((row) => (
                  <Link key={row} className={styles.link} onClick={() => goTo(pane, name, cellAddress(row, left))}>
                    Row {row + 1}
                  </Link>
                ))}
              </Row>
            )}
          </Stack>
        </div>
      )}
    </LongList>
  );
}
