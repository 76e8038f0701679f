import { makeStyles, tokens, useId } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useLayoutEffect, useRef } from "react";
import { Heading, Row, Stack } from "./layout";

const useStyles = makeStyles({
  dialog: {
    width: "400px",
    boxSizing: "border-box",
    overflowY: "auto",
    padding: `${tokens.spacingVerticalL} ${tokens.spacingHorizontalL} 0`,
    scrollPaddingBottom: "64px",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusXLarge,
    boxShadow: tokens.shadow64,
    color: tokens.colorNeutralForeground1,
    backgroundColor: tokens.colorNeutralBackground1,
    "::backdrop": { backgroundColor: "rgb(0 0 0 / 40%)" },
  },
  // The way out stays in sight under a long list.
  answers: {
    position: "sticky",
    bottom: 0,
    paddingBlock: tokens.spacingVerticalM,
    backgroundColor: tokens.colorNeutralBackground1,
  },
});

interface Props {
  readonly title: string;
  /** The details of an `alertdialog` are read out as it opens, which suits a sentence and not a form. */
  readonly role?: "alertdialog" | "dialog";
  readonly children: ReactNode;
  /** Buttons. The first takes the focus, so it must be the harmless one. */
  readonly answers: ReactNode;
  readonly onEscape: () => void;
}

/** Add-ins have no `window.confirm`. The browser's dialog holds the focus while it is open, and gives it back. */
export function Question({ title, role = "alertdialog", children, answers, onEscape }: Props): ReactElement {
  const styles = useStyles();
  const dialog = useRef<HTMLDialogElement>(null);
  const detailsId = useId();
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    return () => element?.close();
  }, []);

  return (
    <dialog
      ref={dialog}
      role={role}
      aria-label={title}
      aria-describedby={role === "alertdialog" ? detailsId : undefined}
      className={styles.dialog}
      onCancel={onEscape}
    >
      <Stack gap="loose">
        <Heading as="h2">{title}</Heading>
        <Stack id={detailsId}>{children}</Stack>
      </Stack>
      <div className={styles.answers}>
        <Row>{answers}</Row>
      </div>
    </dialog>
  );
}
