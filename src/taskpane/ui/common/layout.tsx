import { Caption1, makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { type HTMLAttributes, type ReactElement, type ReactNode, type RefObject, useEffect, useRef } from "react";

const useStackStyles = makeStyles({
  stack: { display: "flex", flexDirection: "column", minWidth: 0, margin: 0, padding: 0, listStyleType: "none" },
  tight: { rowGap: tokens.spacingVerticalXXS },
  normal: { rowGap: tokens.spacingVerticalS },
  loose: { rowGap: tokens.spacingVerticalM },
});

interface StackProps extends HTMLAttributes<HTMLElement> {
  readonly as?: "div" | "span" | "section" | "ul" | "li" | "form";
  readonly gap?: "tight" | "normal" | "loose";
}

export function Stack({ as: Element = "div", gap = "normal", className, ...rest }: StackProps): ReactElement {
  const styles = useStackStyles();
  return <Element className={mergeClasses(styles.stack, styles[gap], className)} {...rest} />;
}

const useRowStyles = makeStyles({
  row: { display: "flex", alignItems: "center", flexWrap: "wrap", gap: tokens.spacingHorizontalS },
  stretch: { flexWrap: "nowrap", "> *": { flexShrink: 0 }, "> :first-child": { flex: "1 1 0", minWidth: 0 } },
});

interface RowProps {
  /** The first child takes the room that the others leave. */
  readonly stretch?: boolean;
  readonly children: ReactNode;
}

export function Row({ stretch, children }: RowProps): ReactElement {
  const styles = useRowStyles();
  return <div className={mergeClasses(styles.row, stretch && styles.stretch)}>{children}</div>;
}

const useHeadingStyles = makeStyles({
  heading: { margin: 0 },
  h2: typographyStyles.subtitle2,
  h3: typographyStyles.body1Strong,
});

export function Heading({ as: Element, children }: { as: "h2" | "h3"; children: ReactNode }): ReactElement {
  const styles = useHeadingStyles();
  return <Element className={mergeClasses(styles.heading, styles[Element])}>{children}</Element>;
}

const useHintStyles = makeStyles({ hint: { color: tokens.colorNeutralForeground3, "& a": { fontSize: "inherit" } } });

export function Hint({ children }: { readonly children: ReactNode }): ReactElement {
  return <Caption1 className={useHintStyles().hint}>{children}</Caption1>;
}

const useHiddenStyles = makeStyles({
  hidden: { position: "absolute", width: "1px", height: "1px", overflow: "hidden", clipPath: "inset(50%)" },
});

/** The class of what is read out but not shown. */
export function useHiddenStyle(): string {
  return useHiddenStyles().hidden;
}

/** Scrolls an element into sight whenever `news` becomes something new, and by no more than is needed. */
export function useReveal<E extends HTMLElement>(news: unknown): RefObject<E | null> {
  const element = useRef<E>(null);
  useEffect(() => {
    if (news) element.current?.scrollIntoView({ block: "nearest" });
  }, [news]);
  return element;
}
