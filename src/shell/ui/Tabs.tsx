// Base UI's tabs are not used. These are part of the public `components`, which render at once and on a server, so they
// cannot load on demand, and the library's would add 12 kB (minified and compressed) to every first load.
import {
  createContext,
  useContext,
  useId,
  useState,
  type HTMLAttributes,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { classNames } from '../../base/index.ts';
import { withSpacing, type SpacingProps } from './spacing.ts';

type BoxProps<Element = HTMLDivElement> = HTMLAttributes<Element> & SpacingProps;

type Orientation = 'horizontal' | 'vertical';

/** The props of `components.Tabs`. Those of a `<div>` pass through. */
export interface TabsProps extends BoxProps {
  /** The name of the open tab, when the host controls it. */
  value?: string;
  /** The name of the tab that is open at first. Without it or `value`, none is. */
  defaultValue?: string;
  /** Called with the name of a tab that the user opens. */
  onValueChange?: (name: string) => void;
  /**
   * Whether the list is above the content or beside it.
   * @default 'horizontal'
   */
  orientation?: Orientation;
}

/** The props of `components.Tabs.Trigger`. */
export interface TabTriggerProps extends BoxProps<HTMLButtonElement> {
  /** Ties it to the content of the same name. It is also the text, unless there are children. */
  name: string;
  /**
   * Shows the tab, but does not let the user open it.
   * @default false
   */
  disabled?: boolean;
}

/** The props of `components.Tabs.Content`. */
export interface TabContentProps extends BoxProps {
  /** The name of the trigger that opens it. */
  name: string;
}

interface TabsState {
  current?: string;
  orientation: Orientation;
  open: (name: string) => void;
  idOf: (name: string, part: 'tab' | 'panel') => string;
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
  const [uncontrolled, setUncontrolled] = useState(defaultValue);
  const current = value ?? uncontrolled;
  const open = (name: string): void => {
    setUncontrolled(name);
    if (name !== current) onValueChange?.(name);
  };
  const idOf: TabsState['idOf'] = (name, part) => `${id}-${part}-${encodeURIComponent(name)}`;
  return (
    <TabsContext.Provider value={{ current, orientation, open, idOf }}>
      <div
        {...rest}
        className={classNames('AdaptableInfiniteTabs gs-tabs', className)}
        data-orientation={orientation}
      />
    </TabsContext.Provider>
  );
}

/** The keys that go to the previous tab and to the next. */
function getArrowKeys(list: Element, orientation: Orientation): [string, string] {
  if (orientation === 'vertical') return ['ArrowUp', 'ArrowDown'];
  const isMirrored = getComputedStyle(list).direction === 'rtl';
  return isMirrored ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'];
}

function List(props: BoxProps): ReactNode {
  const { className, ...rest } = withSpacing(props);
  const { orientation } = useTabs();
  const onKeyDown = (event: KeyboardEvent<HTMLDivElement>): void => {
    const tabs = [...event.currentTarget.querySelectorAll<HTMLElement>('[role="tab"]:enabled')];
    const index = tabs.indexOf(event.target as HTMLElement);
    const [back, forward] = getArrowKeys(event.currentTarget, orientation);
    const moves: Record<string, HTMLElement | undefined> = {
      [back]: tabs.at(index - 1),
      [forward]: tabs[index + 1] ?? tabs[0],
      Home: tabs[0],
      End: tabs.at(-1),
    };
    const tab = moves[event.key];
    if (index < 0 || !tab) return;
    event.preventDefault();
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

function Trigger(props: TabTriggerProps): ReactNode {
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

function Content(props: TabContentProps): ReactNode {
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
export const Tabs = Object.assign(Root, {
  /** Holds the triggers. The arrow keys, Home and End move between them. */
  List,
  /** The button that opens a tab. */
  Trigger,
  /** What a tab shows. */
  Content,
});
