import { makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { groupProblems } from "../../../input/group-problems";
import type { Problem } from "../../../model/problem";
import { Disclosure } from "../common/Disclosure";
import { SeverityIcon } from "../common/Note";
import { ProblemList } from "./ProblemList";

const useStyles = makeStyles({
  groups: { "> *": { borderTop: `1px solid ${tokens.colorNeutralStroke3}` } },
  problems: { paddingInlineStart: "22px" },
});

/** Like problems together. Errors are unfolded, since nothing runs until they are mended. */
export function ProblemGroups({ problems }: { readonly problems: readonly Problem[] }): ReactElement | null {
  const styles = useStyles();
  const groups = useMemo(() => groupProblems(problems), [problems]);
  if (groups.length === 0) return null;
  return (
    <div className={styles.groups}>
      {groups.map(({ code, severity, title, problems: alike }) => (
        <Disclosure
          key={`${severity} ${code}`}
          title={title}
          icon={<SeverityIcon severity={severity} />}
          startsOpen={severity === "error"}
        >
          <div className={styles.problems}>
            <ProblemList problems={alike} />
          </div>
        </Disclosure>
      ))}
    </div>
  );
}
