import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

const useStyles = makeStyles({
  facts: { margin: 0, ...typographyStyles.caption1 },
  fact: {
    display: "grid",
    "@media (min-width: 400px)": { gridTemplateColumns: "76px 1fr" },
    columnGap: tokens.spacingHorizontalS,
    paddingBlock: tokens.spacingVerticalSNudge,
    borderTop: `1px solid ${tokens.colorNeutralStroke3}`,
  },
  term: { fontWeight: tokens.fontWeightSemibold },
  lines: { margin: 0 },
});

interface Fact {
  readonly term: string;
  readonly lines: readonly ReactNode[];
}

/** Terms, each with a few lines: beside it where there is room, and else below. */
export function Facts({ facts }: { readonly facts: readonly Fact[] }): ReactElement {
  const styles = useStyles();
  return (
    <dl className={styles.facts}>
      {facts.map(({ term, lines }, at) => (
        <div key={at} className={styles.fact}>
          <dt className={styles.term}>{term}</dt>
          <dd className={styles.lines}>
            {lines.map((line, row) => (
              <div key={row}>{line}</div>
            ))}
          </dd>
        </div>
      ))}
    </dl>
  );
}
