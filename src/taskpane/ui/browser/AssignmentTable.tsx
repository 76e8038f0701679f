import { Input, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { SearchRegular } from "@fluentui/react-icons";
import { type ComponentProps, Fragment, memo, type ReactElement, useMemo, useState } from "react";
import { classWords } from "../../../model/words";
import { type Holding, placeOfHolding } from "../../state/holdings";
import type { Standing } from "../../state/solution-view";
import { columnsOf, matching, type RowGroup, rowGroups, type TableColumns } from "../../state/table-rows";
import { loadWords, sectionWords, termLoadWords, whenParts } from "../../state/words";
import { Hint, Stack } from "../common/layout";
import { useFirstFew } from "../common/lists";
import { SeverityIcon } from "../common/Note";

const NARROW = "@media (max-width: 600px)";

/** A plain table: with hundreds of rows it draws several times faster than Fluent's. */
const useAssignmentStyles = makeStyles({
  table: {
    width: "100%",
    borderCollapse: "collapse",
    "& th, & td": { padding: `3px ${tokens.spacingHorizontalXS}`, textAlign: "start", verticalAlign: "top" },
    "& th": { fontWeight: tokens.fontWeightRegular },
    "& thead th": { fontWeight: tokens.fontWeightSemibold, whiteSpace: "nowrap" },
    "& td:last-child": { overflowWrap: "normal" },
    "& tbody": { borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
    "& small": {
      fontSize: tokens.fontSizeBase200,
      lineHeight: tokens.lineHeightBase200,
      color: tokens.colorNeutralForeground3,
    },
    "& svg": { verticalAlign: "text-bottom" },
  },
  person: { width: "26%", minWidth: "96px", "& small": { display: "block" } },
  course: {
    display: "flex",
    columnGap: tokens.spacingHorizontalS,
    minHeight: "24px",
    "& input": {
      flexShrink: 0,
      width: "16px",
      height: "16px",
      margin: "2px 0",
      accentColor: tokens.colorBrandBackground,
    },
  },
  when: { minWidth: "148px", fontSize: tokens.fontSizeBase200 },
  whole: { display: "inline-block" },
  wide: { [NARROW]: { display: "none" } },
  narrow: { display: "none", [NARROW]: { display: "block" } },
});

interface PersonRowsProps {
  readonly standing: Standing;
  readonly group: RowGroup;
  readonly columns: TableColumns;
  /** Without these, the rows are only to be read. */
  readonly ticks?: { readonly has: (holding: Holding) => boolean; readonly toggle: (holding: Holding) => void };
}

/** One person's load, and a row for each of their classes. Those that break something are marked. */
function PersonRows({ standing, group, columns, ticks }: PersonRowsProps): ReactElement {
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
    const { classIndex, halves } = holding;
    const { code, title } = department.courses[department.classes[classIndex].course];
    const place = placeOfHolding(department, holding);
    const when = whenParts(department, classIndex).map((part) => (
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
                aria-label={`${name}, ${classWords(department, classIndex)}`}
                checked={ticks.has(holding)}
                onChange={() => ticks.toggle(holding)}
              />
            )}
            <span>
              {code} {sectionWords(department, classIndex)}{" "}
              {breaches.some(({ classes }) => classes.includes(classIndex)) && <SeverityIcon severity="error" />}{" "}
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
        <tr key={holding.classIndex}>
          {at === 0 && person}
          {cellsOf(holding)}
        </tr>
      ))}
    </tbody>
  );
}

const PEOPLE_AT_FIRST = 50;
/** Fewer people than this are quicker to look through than to search. */
const SEARCH_FROM = 15;

interface AssignmentTableProps extends Pick<ComponentProps<typeof PersonRows>, "ticks"> {
  readonly title: string;
  readonly standing: Standing;
}

/** Who teaches what and when, person by person. */
export const AssignmentTable = memo(function AssignmentTable({
  title,
  standing,
  ticks,
}: AssignmentTableProps): ReactElement {
  const styles = useAssignmentStyles();
  const { department } = standing;
  const [search, setSearch] = useState("");
  const [groups, columns] = useMemo(() => [rowGroups(standing), columnsOf(standing)] as const, [standing]);
  const found = useMemo(() => matching(department, groups, search), [department, groups, search]);
  const { shown, more } = useFirstFew(found, PEOPLE_AT_FIRST);

  return (
    <Stack>
      {groups.length >= SEARCH_FROM && (
        <Input
          type="search"
          aria-label="Find a person or a course"
          placeholder="Find a person or a course"
          contentBefore={<SearchRegular />}
          value={search}
          onChange={(_, { value }) => setSearch(value)}
        />
      )}
      <table className={styles.table} aria-label={title}>
        <thead>
          <tr>
            <th>Instructor</th>
            <th>Course</th>
            {columns.when && <th className={styles.wide}>When</th>}
            {columns.load && <th>{department.wording.categories ? "Load" : "Sections"}</th>}
            <th>Choice</th>
          </tr>
        </thead>
        {shown.map((group) => (
          <PersonRows key={group.instructor ?? -1} standing={standing} group={group} columns={columns} ticks={ticks} />
        ))}
      </table>
      {found.length === 0 && <Hint>No person or course of this solution has that in its name.</Hint>}
      {more}
    </Stack>
  );
});
