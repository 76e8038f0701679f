import type { ReactElement } from "react";
import type { Problem } from "../../../model/problem";
import { LongList } from "../common/lists";
import { ProblemItem } from "./ProblemItem";

export function ProblemList({ problems }: { readonly problems: readonly Problem[] }): ReactElement {
  return (
    <LongList items={problems} atFirst={5} keyOf={({ sheet, cell, message }) => `${sheet} ${cell} ${message}`}>
      {(problem) => <ProblemItem problem={problem} />}
    </LongList>
  );
}
