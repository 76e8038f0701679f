import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { ChevronDownRegular, ChevronRightRegular } from "@fluentui/react-icons";
import { type ReactElement, type ReactNode, useState } from "react";
import { Stack } from "./layout";

const useStyles = makeStyles({
  toggle: {
    justifyContent: "flex-start",
    columnGap: tokens.spacingHorizontalSNudge,
    paddingInline: 0,
    textAlign: "start",
    fontWeight: tokens.fontWeightRegular,
    color: tokens.colorNeutralForeground1,
    "@media (forced-colors: active)": { paddingInline: tokens.spacingHorizontalSNudge },
    "> svg": { flexShrink: 0 },
  },
  title: { flexGrow: 1 },
  content: { paddingBottom: tokens.spacingVerticalS },
});

interface Props {
  readonly title: string;
  readonly icon?: ReactNode;
  readonly startsOpen?: boolean;
  /** For one that something else opens and closes too. */
  readonly isOpen?: boolean;
  readonly onToggle?: (isOpen: boolean) => void;
  readonly children: ReactNode;
}

/** What is folded away is not rendered, so long lists cost nothing until they are asked for. */
export function Disclosure({ title, icon, startsOpen = false, children, ...given }: Props): ReactElement {
  const styles = useStyles();
  const [wasOpened, setOpened] = useState(startsOpen);
  const { isOpen = wasOpened, onToggle = setOpened } = given;
  return (
    <Stack gap="tight">
      <Button
        appearance="transparent"
        className={styles.toggle}
        aria-expanded={isOpen}
        onClick={() => onToggle(!isOpen)}
      >
        {icon}
        <span className={styles.title}>{title}</span>
        {isOpen ? <ChevronDownRegular /> : <ChevronRightRegular />}
      </Button>
      {isOpen && <div className={styles.content}>{children}</div>}
    </Stack>
  );
}
