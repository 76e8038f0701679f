import { makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import type { Grid } from "../../../model/grid";
import { type SheetLine, sheetLines } from "../../state/sheet-lines";
import { Hint } from "../common/Hint";
import { useFirstFew } from "../common/use-first-few";
import { SheetFrame } from "./SheetFrame";

/** In characters. A column of such texts would otherwise shrink to a word a line. */
const LONG_TEXT = 15;

const useStyles = makeStyles({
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
export function SheetTable({ sheet }: { readonly sheet: Grid }): ReactElement {
  const styles = useStyles();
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
