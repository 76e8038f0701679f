import { Checkbox, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Options } from "../../../model/options";
import { changeOptions } from "../../actions/change-settings";
import type { OptionUses } from "../../state/option-uses";
import { usePane, usePaneState } from "../pane-context";

const useStyles = makeStyles({
  switches: { display: "flex", flexDirection: "column", marginInline: `calc(-1 * ${tokens.spacingHorizontalS})` },
});

const SWITCHES = [
  { option: "listedOnly", label: "Give people only courses that they listed", on: true, off: false },
  { option: "allowUnstaffed", label: "Leave sections unstaffed if need be, to hire for", on: true, off: false },
  { option: "electives", label: "Run as many wanted electives as possible", on: "fill", off: "best" },
  { option: "allowIdle", label: "Let people go without teaching", on: true, off: false },
] as const satisfies readonly { option: keyof Options & keyof OptionUses; label: string; on: unknown; off: unknown }[];

/** The options that are on or off. One that is of no use shows only while it is on. */
export function Switches({ uses }: { readonly uses: OptionUses }): ReactElement {
  const pane = usePane();
  const { options } = usePaneState().settings;
  return (
    <div className={useStyles().switches}>
      {SWITCHES.filter(({ option, on }) => uses[option] || options[option] === on).map(({ option, label, on, off }) => (
        <Checkbox
          key={option}
          label={label}
          checked={options[option] === on}
          onChange={(_, { checked }) => changeOptions(pane, { [option]: checked ? on : off })}
        />
      ))}
    </div>
  );
}
