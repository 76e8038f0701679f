import { makeStyles, Menu, MenuList, MenuPopover, type MenuProps, MenuTrigger } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { arrowKeys } from "./arrow-keys";

const useStyles = makeStyles({ popover: { zIndex: 3 } });

interface Props extends Pick<MenuProps, "checkedValues"> {
  readonly button: ReactElement;
  readonly children: ReactNode;
}

/** A menu that stays beside its button in the page's order, so the focus has somewhere to go if the button does. */
export function Popup({ button, checkedValues, children }: Props): ReactElement {
  return (
    <Menu inline checkedValues={checkedValues} positioning={{ position: "below", align: "end", autoSize: "height" }}>
      <MenuTrigger disableButtonEnhancement>{button}</MenuTrigger>
      <MenuPopover className={useStyles().popover}>
        <MenuList {...arrowKeys("ArrowUp", "ArrowDown")}>{children}</MenuList>
      </MenuPopover>
    </Menu>
  );
}
