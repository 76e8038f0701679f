import { Link } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";

const STEP = 100;

/** The start of a list that may be thousands long, and the link that shows more of it. */
export function useFirstFew<T>(items: readonly T[], atFirst: number): { shown: readonly T[]; more: ReactNode } {
  const [asked, setLimit] = useState(0);
  const limit = Math.max(atFirst, asked);
  const left = items.length - limit;
  const more = left > 0 && (
    <Link onClick={() => setLimit(limit + STEP)}>
      {left > STEP ? `Show ${STEP} more of ${left}` : `Show ${left} more`}
    </Link>
  );
  return { shown: items.slice(0, limit), more };
}
