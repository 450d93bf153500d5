import {
  createContext,
  useContext,
  useId,
  useState,
  type HTMLAttributes,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { classNames } from './class-names.ts';
import { withSpacing, type SpacingProps } from './spacing.ts';

type BoxProps<Element = HTMLDivElement> = HTMLAttributes<Element> & SpacingProps;

export interface TabsProps extends BoxProps {
  /** The name of the open tab. */
  value?: string;
  defaultValue?: string;
  onValueChange?: (name: string) => void;
  orientation?: 'horizontal' | 'vertical';
}

interface TabsState {
  current?: string;
  orientation: 'horizontal' | 'vertical';
  open(name: string): void;
  idOf(name: string, part: 'tab' | 'panel'): string;
}

const TabsContext = createContext<TabsState | null>(null);

function useTabs(): TabsState {
  const tabs = useContext(TabsContext);
  if (!tabs) throw new Error('Tabs.List, Tabs.Trigger and Tabs.Content work only inside <Tabs>.');
  return tabs;
}

function Root(props: TabsProps): ReactNode {
  const {
    value,
    defaultValue,
    onValueChange,
    orientation = 'horizontal',
    className,
    ...rest
  } = withSpacing(props);
  const id = useId();
  const [own, setOwn] = useState(defaultValue);
  const current = value ?? own;
  const open = (name: string): void => {
    setOwn(name);
    if (name !== current) onValueChange?.(name);
  };
  return (
    <TabsContext.Provider
      value={{
        current,
        orientation,
        open,
        idOf: (name, part) => `${id}-${part}-${encodeURIComponent(name)}`,
      }}
    >
      <div
        {...rest}
        className={classNames('AdaptableInfiniteTabs gs-tabs', className)}
        data-orientation={orientation}
      />
    </TabsContext.Provider>
  );
}

function List(props: BoxProps): ReactNode {
  const { className, ...rest } = withSpacing(props);
  const { orientation } = useTabs();
  const onKeyDown = (event: KeyboardEvent<HTMLDivElement>): void => {
    const tabs = [...event.currentTarget.querySelectorAll<HTMLElement>('[role="tab"]:enabled')];
    const at = tabs.indexOf(event.target as HTMLElement);
    const forward = getComputedStyle(event.currentTarget).direction === 'rtl' ? -1 : 1;
    const arrows =
      orientation === 'vertical'
        ? { ArrowUp: at - 1, ArrowDown: at + 1 }
        : { ArrowLeft: at - forward, ArrowRight: at + forward };
    const next = ({ ...arrows, Home: 0, End: -1 } as Record<string, number | undefined>)[event.key];
    if (at < 0 || next === undefined) return;
    event.preventDefault();
    const tab = tabs.at(next % tabs.length)!;
    tab.focus();
    tab.click();
  };
  return (
    <div
      role="tablist"
      aria-orientation={orientation}
      {...rest}
      className={classNames('gs-tab-list', className)}
      onKeyDown={onKeyDown}
    />
  );
}

function Trigger(props: BoxProps<HTMLButtonElement> & { name: string; disabled?: boolean }): ReactNode {
  const { name, className, children = name, onClick, ...rest } = withSpacing(props);
  const { current, open, idOf } = useTabs();
  const isOpen = current === name;
  return (
    <button
      type="button"
      role="tab"
      id={idOf(name, 'tab')}
      aria-selected={isOpen}
      aria-controls={isOpen ? idOf(name, 'panel') : undefined}
      tabIndex={isOpen || current === undefined ? 0 : -1}
      data-state={isOpen ? 'active' : 'inactive'}
      {...rest}
      className={classNames('gs-tab', className)}
      onClick={(event) => {
        onClick?.(event);
        open(name);
      }}
    >
      {children}
    </button>
  );
}

function Content(props: BoxProps & { name: string }): ReactNode {
  const { name, className, ...rest } = withSpacing(props);
  const { current, idOf } = useTabs();
  if (current !== name) return null;
  return (
    <div
      role="tabpanel"
      id={idOf(name, 'panel')}
      aria-labelledby={idOf(name, 'tab')}
      tabIndex={0}
      data-state="active"
      {...rest}
      className={classNames('gs-tab-panel', className)}
    />
  );
}

/** Tabs with their `List`, `Trigger` and `Content`. Only the open tab's content is mounted. */
export const Tabs = Object.assign(Root, { List, Trigger, Content });
