import { makeStyles, tokens } from "@fluentui/react-components";

const NARROW = "@media (max-width: 600px)";

/** A plain table: with hundreds of rows it draws several times faster than Fluent's. */
export const useAssignmentStyles = makeStyles({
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
