import { Button, Checkbox, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { ROLES } from "../../../input/reading";
import { DEFAULT_OPTIONS, minDifferenceOf, type Options } from "../../../model/options";
import { counted } from "../../../model/words";
import { capitalised, scoreName } from "../../../solve/explain/phrases";
import { changeOptions } from "../../actions/change-settings";
import { setUpSheets } from "../../actions/set-up";
import { optionUses, type OptionUses } from "../../state/option-uses";
import { departmentOf } from "../../state/selectors";
import { ActionButton } from "../common/ActionButton";
import { Disclosure } from "../common/Disclosure";
import { Row, Stack } from "../common/layout";
import { Picker } from "../common/Picker";
import { usePane, usePaneState } from "../pane-context";
import { NumberField } from "./NumberField";
import { OBJECTIVE_WORDS, WISH_COST_WORDS } from "./OptionsSummary";

const useStyles = makeStyles({
  form: {
    padding: tokens.spacingHorizontalM,
    borderRadius: tokens.borderRadiusMedium,
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  switches: { display: "flex", flexDirection: "column", marginInline: `calc(-1 * ${tokens.spacingHorizontalS})` },
});

export function OptionsForm(): ReactElement {
  const styles = useStyles();
  const pane = usePane();
  const state = usePaneState();
  const { options } = state.settings;
  const department = departmentOf(state);
  const uses = useMemo(() => optionUses(department), [department]);
  const { hint, hasMargin } = OBJECTIVE_WORDS[options.objective];
  const score = department ? scoreName(department) : "metric";

  return (
    <Stack gap="loose" role="group" aria-label="Options" className={styles.form}>
      <Picker
        label="Aim for"
        hint={hint(score)}
        value={options.objective}
        onPick={(objective) => changeOptions(pane, { objective })}
      >
        {Object.entries(OBJECTIVE_WORDS)
          .filter(([objective, { needs }]) => !needs || uses[needs] || objective === options.objective)
          .map(([objective, { label }]) => (
            <option key={objective} value={objective}>
              {label}
            </option>
          ))}
      </Picker>
      {hasMargin && <NumberField option="fairMargin" label={`${capitalised(score)} to give up, at most`} unit="%" />}
      {uses.wishCost && options.objective !== "weight" && <WishCost />}
      <NumberField option="count" label="Number of solutions" />
      <Switches uses={uses} />
      <Disclosure title="More options">
        <MoreOptions />
      </Disclosure>
      <Row>
        <Button size="small" onClick={() => changeOptions(pane, DEFAULT_OPTIONS)}>
          Reset options
        </Button>
        {ROLES.some((role) => !state.contents?.reading.sheets[role]) && (
          <ActionButton size="small" action={() => setUpSheets(pane)}>
            Add missing sheets
          </ActionButton>
        )}
      </Row>
    </Stack>
  );
}

function WishCost(): ReactElement {
  const pane = usePane();
  const { wishCost } = usePaneState().settings.options;
  const places = counted(wishCost, "place");
  const hint = `A time that somebody did not want counts like a course ${places} lower on their list.`;
  return (
    <Picker
      label="Times against courses"
      hint={wishCost === 0 ? "Wishes about times are listed, but change nothing." : hint}
      value={String(wishCost)}
      onPick={(picked) => changeOptions(pane, { wishCost: Number(picked) })}
    >
      {!WISH_COST_WORDS.has(wishCost) && <option value={wishCost}>{places}</option>}
      {[...WISH_COST_WORDS].map(([cost, words]) => (
        <option key={cost} value={cost}>
          {words}
        </option>
      ))}
    </Picker>
  );
}

const SWITCHES = [
  { option: "listedOnly", label: "Give people only courses that they listed", on: true, off: false },
  { option: "allowUnstaffed", label: "Leave sections unstaffed if need be, to hire for", on: true, off: false },
  { option: "electives", label: "Run as many wanted electives as possible", on: "fill", off: "best" },
  { option: "allowIdle", label: "Let people go without teaching", on: true, off: false },
] as const satisfies readonly { option: keyof Options & keyof OptionUses; label: string; on: unknown; off: unknown }[];

/** The options that are on or off. One that is of no use shows only while it is on. */
function Switches({ uses }: { readonly uses: OptionUses }): ReactElement {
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

const METHOD_HINTS: Readonly<Record<Options["method"], string>> = {
  ilp: "Finds the best assignments, and proves it.",
  hungarian: "Matches people to courses in rounds. It may miss the best.",
};

/** What most chairs never need to change. */
function MoreOptions(): ReactElement {
  const pane = usePane();
  const state = usePaneState();
  const { options } = state.settings;
  const department = departmentOf(state);

  return (
    <Stack gap="loose">
      <Picker
        label="Who teaches a section"
        hint="To say it course by course, add a Split column of yes or no."
        value={options.split ?? ""}
        onPick={(split) => changeOptions(pane, { split: split || null })}
      >
        <option value="">As the sheets suggest</option>
        <option value="whole">One person</option>
        <option value="halves">One person, or two who share it</option>
      </Picker>
      <Picker
        label="Method"
        hint={METHOD_HINTS[options.method]}
        value={options.method}
        onPick={(method) => changeOptions(pane, { method })}
      >
        <option value="ilp">Exact</option>
        <option value="hungarian">Hungarian</option>
      </Picker>
      <NumberField
        option="minDifference"
        label="People who differ between solutions"
        hint="At least this many. Leave it empty to let Allot choose."
        placeholder={department ? String(minDifferenceOf(options, department.instructors.length)) : undefined}
      />
      <NumberField option="timeLimit" label="Time limit" unit="s" />
      <NumberField option="seed" label="Draw" hint="Ties are settled by lot. The same draw gives the same result." />
    </Stack>
  );
}
