import { Input } from "@fluentui/react-components";
import { SearchRegular } from "@fluentui/react-icons";
import { type ComponentProps, memo, type ReactElement, useMemo, useState } from "react";
import type { Standing } from "../../state/solution-view";
import { columnsOf, matching, rowGroups } from "../../state/table-rows";
import { Hint } from "../common/Hint";
import { Stack } from "../common/Stack";
import { useFirstFew } from "../common/use-first-few";
import { PersonRows } from "./PersonRows";
import { useAssignmentStyles } from "./table-styles";

const PEOPLE_AT_FIRST = 50;
/** Fewer people than this are quicker to look through than to search. */
const SEARCH_FROM = 15;

interface Props extends Pick<ComponentProps<typeof PersonRows>, "ticks"> {
  readonly title: string;
  readonly standing: Standing;
}

/** Who teaches what and when, person by person. */
export const AssignmentTable = memo(function AssignmentTable({ title, standing, ticks }: Props): ReactElement {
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
