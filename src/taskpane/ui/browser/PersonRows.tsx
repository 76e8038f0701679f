import { mergeClasses } from "@fluentui/react-components";
import { Fragment, type ReactElement } from "react";
import { classWords } from "../../../model/words";
import { type Holding, placeOfHolding } from "../../state/holdings";
import type { Standing } from "../../state/solution-view";
import type { RowGroup, TableColumns } from "../../state/table-rows";
import { loadWords, sectionWords, termLoadWords, whenParts } from "../../state/words";
import { SeverityIcon } from "../common/SeverityIcon";
import { useAssignmentStyles } from "./table-styles";

interface Props {
  readonly standing: Standing;
  readonly group: RowGroup;
  readonly columns: TableColumns;
  /** Without these, the rows are only to be read. */
  readonly ticks?: { readonly has: (holding: Holding) => boolean; readonly toggle: (holding: Holding) => void };
}

/** One person's load, and a row for each of their classes. Those that break something are marked. */
export function PersonRows({ standing, group, columns, ticks }: Props): ReactElement {
  const styles = useAssignmentStyles();
  const { department, baseline } = standing;
  const { instructor, name, holdings } = group;
  const breaches = standing.breaches.filter((breach) => breach.instructor === instructor);

  const person = (
    <th scope="rowgroup" rowSpan={Math.max(1, holdings.length)} className={styles.person}>
      {name}{" "}
      {instructor !== undefined && breaches.some(({ classes }) => classes.length === 0) && (
        <SeverityIcon severity="warning" />
      )}
      {instructor !== undefined &&
        [loadWords, termLoadWords].map((words, at) => (
          <small key={at}>{words(department, instructor, baseline.solution[instructor])} </small>
        ))}
    </th>
  );

  function cellsOf(holding: Holding): ReactElement {
    const { taught, halves } = holding;
    const { code, title } = department.courses[department.classes[taught].course];
    const place = placeOfHolding(department, holding);
    const when = whenParts(department, taught).map((part) => (
      <Fragment key={part}>
        <span className={styles.whole}>{part}</span>{" "}
      </Fragment>
    ));
    const Course = ticks ? "label" : "div";
    return (
      <>
        <td>
          <Course className={styles.course}>
            {ticks && (
              <input
                type="checkbox"
                aria-label={`${name}, ${classWords(department, taught)}`}
                checked={ticks.has(holding)}
                onChange={() => ticks.toggle(holding)}
              />
            )}
            <span>
              {code} {sectionWords(department, taught)}{" "}
              {breaches.some(({ classes }) => classes.includes(taught)) && <SeverityIcon severity="error" />}{" "}
              <small className={styles.wide}>{title}</small>
              {columns.when && <small className={styles.narrow}>{when}</small>}
            </span>
          </Course>
        </td>
        {columns.when && <td className={mergeClasses(styles.wide, styles.when)}>{when}</td>}
        {columns.load && <td>{halves / 2}</td>}
        <td>{place === undefined ? instructor !== undefined && "unlisted" : place + 1}</td>
      </>
    );
  }

  return (
    <tbody>
      {holdings.length === 0 && (
        <tr>
          {person}
          <td>
            <small>Nothing</small>
          </td>
        </tr>
      )}
      {holdings.map((holding, at) => (
        <tr key={holding.taught}>
          {at === 0 && person}
          {cellsOf(holding)}
        </tr>
      ))}
    </tbody>
  );
}
