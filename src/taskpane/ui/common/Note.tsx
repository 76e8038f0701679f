import {
  Button,
  makeStyles,
  MessageBar,
  MessageBarActions,
  MessageBarBody,
  type MessageBarIntent,
  tokens,
  typographyStyles,
} from "@fluentui/react-components";
import {
  CheckmarkCircle16Filled,
  DismissRegular,
  ErrorCircle16Filled,
  Info16Regular,
  Warning16Filled,
} from "@fluentui/react-icons";
import type { ReactElement, ReactNode } from "react";
import { Lines } from "./lists";

const useNoteStyles = makeStyles({ body: { ...typographyStyles.caption1, alignSelf: "center" } });

interface Props {
  readonly intent: MessageBarIntent;
  readonly children: ReactNode;
  readonly actions?: ReactNode;
  readonly onDismiss?: () => void;
}

export function Note({ intent, children, actions, onDismiss }: Props): ReactElement {
  const dismiss = onDismiss && (
    <Button appearance="transparent" size="small" aria-label="Dismiss" icon={<DismissRegular />} onClick={onDismiss} />
  );
  return (
    <MessageBar intent={intent} layout="multiline">
      <MessageBarBody className={useNoteStyles().body}>{children}</MessageBarBody>
      <MessageBarActions containerAction={dismiss}>{actions}</MessageBarActions>
    </MessageBar>
  );
}

// Above the link that covers a card, so that "Show more" can be reached.
const useAlertsStyles = makeStyles({ alerts: { position: "relative" } });

/** What a chair must not overlook, such as a cancelled elective. The weightiest come first. */
export function Alerts({ alerts }: { readonly alerts: readonly string[] }): ReactElement | null {
  const styles = useAlertsStyles();
  if (alerts.length === 0) return null;
  return (
    <div className={styles.alerts}>
      <Note intent="warning">
        <Lines lines={alerts} atFirst={4} />
      </Note>
    </div>
  );
}

const ICONS = {
  error: { Icon: ErrorCircle16Filled, color: tokens.colorStatusDangerForeground1, label: "Error:" },
  warning: { Icon: Warning16Filled, color: tokens.colorStatusWarningForeground3, label: "Warning:" },
  note: { Icon: Info16Regular, color: tokens.colorNeutralForeground3, label: "Note:" },
  fine: { Icon: CheckmarkCircle16Filled, color: tokens.colorStatusSuccessForeground1, label: undefined },
};

export function SeverityIcon({ severity }: { readonly severity: keyof typeof ICONS }): ReactElement {
  const { Icon, color, label } = ICONS[severity];
  return <Icon color={color} aria-label={label} />;
}
