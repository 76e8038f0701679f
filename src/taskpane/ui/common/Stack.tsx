import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { HTMLAttributes, ReactElement } from "react";

const useStyles = makeStyles({
  stack: { display: "flex", flexDirection: "column", minWidth: 0, margin: 0, padding: 0, listStyleType: "none" },
  tight: { rowGap: tokens.spacingVerticalXXS },
  normal: { rowGap: tokens.spacingVerticalS },
  loose: { rowGap: tokens.spacingVerticalM },
});

interface Props extends HTMLAttributes<HTMLElement> {
  readonly as?: "div" | "span" | "section" | "ul" | "li" | "form";
  readonly gap?: "tight" | "normal" | "loose";
}

export function Stack({ as: Element = "div", gap = "normal", className, ...rest }: Props): ReactElement {
  const styles = useStyles();
  return <Element className={mergeClasses(styles.stack, styles[gap], className)} {...rest} />;
}
