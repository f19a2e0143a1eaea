import { makeStyles, Tab, TabList, tokens } from "@fluentui/react-components";
import type { KeyboardEvent } from "react";

const useTabStyles = makeStyles({ list: { borderBottom: `1px solid ${tokens.colorNeutralStroke2}` } });

interface Props<T extends string> {
  readonly names: readonly T[];
  /** It need not be one of `names`: then no tab is selected. */
  readonly selected: string;
  readonly onSelect: (name: T) => void;
}

/** Fluent's own arrow keys work through hidden elements that take focus, which axe rates serious. These do not. */
export function Tabs<T extends string>({ names, selected, onSelect }: Props<T>) {
  const current = Math.max(0, names.indexOf(selected as T));

  function move(event: KeyboardEvent<HTMLElement>): void {
    const last = names.length - 1;
    const target = { ArrowLeft: current + last, ArrowRight: current + 1, Home: 0, End: last }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    onSelect(names[target % names.length]);
    event.currentTarget.querySelectorAll("button")[target % names.length].focus();
  }

  return (
    <TabList
      className={useTabStyles().list}
      aria-label="Above Water"
      data-tabster={undefined}
      selectedValue={selected}
      onTabSelect={(_, { value }) => onSelect(value as T)}
      onKeyDown={move}
    >
      {names.map((name, index) => (
        <Tab key={name} value={name} tabIndex={index === current ? 0 : -1}>
          {name}
        </Tab>
      ))}
    </TabList>
  );
}
