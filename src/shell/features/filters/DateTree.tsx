import { ChevronRight } from 'lucide-react';
import {
  useCallback,
  useEffect,
  useId,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { getOwn, type ValueTest } from '../../../../expressions/values/index.ts';
import type { ColumnFilter, ResolvedColumn } from '../../../../state/index.ts';
import { clamp } from '../../../base/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useColumnModel, useI18n, useIsLazy, useNotifier, useStrings } from '../../core/hooks.ts';
import { Checkbox } from '../../ui/choices.tsx';
import { compileFilter, type Condition } from './compile-filter.ts';
import { FiltersContext } from './context.ts';
import { listLocalDates, listRemoteDates, type DateNode, type DateNodes } from './date-nodes.ts';
import {
  addSpan,
  ALL_DAYS,
  NO_DAYS,
  readSelection,
  removeSpan,
  toCondition,
  type DaySelection,
  type Span,
} from './day-selection.ts';
import { ListingFailure } from './ListingFailure.tsx';
import { FILTERS_LAZY_STRINGS } from './lazy-strings.ts';
import { useWork } from './use-work.ts';
import { LIST_STEPS } from './ValueOptions.tsx';

/** Each range is a part of one expression, whose length has a limit. */
const MAX_RANGES = 100;

const NAME_OPTIONS: Intl.DateTimeFormatOptions[] = [
  { year: 'numeric' },
  { month: 'long' },
  { day: 'numeric' },
];

type Checked = boolean | 'mixed';

/** A line of the tree. The blanks have no node. */
interface Line {
  key: string;
  node?: DateNode;
  parent?: Line;
  position: number;
  siblingCount: number;
}

const listDays = (node: DateNode): DateNode[] =>
  node.children.length > 0 ? node.children.flatMap(listDays) : [node];

function joinStates(states: Checked[]): Checked {
  if (states.every((state) => state === true)) return true;
  return states.some(Boolean) && 'mixed';
}

function getState(node: DateNode, spans: Span[]): Checked {
  const [from, until] = node.span;
  if (spans.some((span) => span[0] <= from && span[1] >= until)) return true;
  if (!spans.some((span) => span[0] < until && span[1] > from)) return false;
  return joinStates(node.children.map((child) => getState(child, spans)));
}

/** For a filter that is not made of ranges, such as "this month": the listed days whose start passes it. */
function selectPassing(years: DateNode[], test: ValueTest | undefined): DaySelection {
  if (!test) return ALL_DAYS;
  const spans: Span[] = [];
  let isInRun = false;
  for (const { span } of years.flatMap(listDays)) {
    const passes = test(new Date(span[0]));
    const run = passes && isInRun ? spans.pop() : undefined;
    if (passes) spans.push([run?.[0] ?? span[0], span[1]]);
    isInRun = passes;
  }
  return { spans, hasBlanks: test(null) };
}

function listLines({ years, blankCount }: DateNodes, openKeys: ReadonlySet<string>): Line[] {
  const list = (nodes: DateNode[], siblingCount: number, parent?: Line): Line[] =>
    nodes.flatMap((node, index) => {
      const line = { key: `${node.level}-${node.span[0]}`, node, parent, position: index + 1, siblingCount };
      return openKeys.has(line.key) ? [line, ...list(node.children, node.children.length, line)] : [line];
    });
  if (blankCount === 0) return list(years, years.length);
  const count = years.length + 1;
  return [...list(years, count), { key: 'blank', position: count, siblingCount: count }];
}

interface TreeProps {
  column: ResolvedColumn;
  nodes: DateNodes;
  selection: DaySelection;
  onChange: (selection: DaySelection) => void;
}

function Tree({ column, nodes, selection, onChange }: TreeProps): ReactNode {
  const words = useStrings(FILTERS_LAZY_STRINGS);
  const { locale } = useI18n();
  const blankLabel = useFeature(FiltersContext).columnValues.createLabeller(column)(null);
  const id = useId();
  const [openKeys, setOpenKeys] = useState<ReadonlySet<string>>(new Set());
  const [activeKey, setActiveKey] = useState<string>();
  const activeElement = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (activeKey) activeElement.current?.scrollIntoView?.({ block: 'nearest' });
  }, [activeKey]);
  const names = useMemo(
    () => NAME_OPTIONS.map((options) => new Intl.DateTimeFormat(locale, { ...options, calendar: 'gregory' })),
    [locale],
  );
  const lines = listLines(nodes, openKeys);
  const active = lines.find(({ key }) => key === activeKey) ?? lines.at(0);
  const stateOf = ({ node }: Line): Checked => (node ? getState(node, selection.spans) : selection.hasBlanks);

  function toggle(line: Line): void {
    const change = stateOf(line) === true ? removeSpan : addSpan;
    if (line.node) onChange({ ...selection, spans: change(selection.spans, line.node.span) });
    else onChange({ ...selection, hasBlanks: !selection.hasBlanks });
  }

  function toggleOpen({ key }: Line): void {
    const next = new Set(openKeys);
    if (!next.delete(key)) next.add(key);
    setOpenKeys(next);
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    if (!active) return;
    const isRtl = event.currentTarget.matches(':dir(rtl)');
    const isOpen = openKeys.has(active.key);
    const moveBy = (step: number): void =>
      setActiveKey(lines[clamp(lines.indexOf(active) + step, 0, lines.length - 1)].key);
    const step = getOwn(LIST_STEPS, event.key);
    if (step !== undefined) moveBy(step);
    else if (event.key === ' ') toggle(active);
    else if (event.key === (isRtl ? 'ArrowLeft' : 'ArrowRight')) {
      if (isOpen) moveBy(1);
      else if (active.node?.children.length) toggleOpen(active);
    } else if (event.key === (isRtl ? 'ArrowRight' : 'ArrowLeft')) {
      if (isOpen) toggleOpen(active);
      else setActiveKey((active.parent ?? active).key);
    } else return;
    event.preventDefault();
  }

  function renderLine(line: Line): ReactNode {
    const { key, node } = line;
    const canOpen = !!node?.children.length;
    const level = node?.level ?? 1;
    return (
      <div
        key={key}
        ref={line === active ? activeElement : undefined}
        id={`${id}-${key}`}
        role="treeitem"
        aria-level={level}
        aria-posinset={line.position}
        aria-setsize={line.siblingCount}
        aria-checked={stateOf(line)}
        aria-expanded={canOpen ? openKeys.has(key) : undefined}
        data-active={line === active || undefined}
        onClick={({ target }) => {
          setActiveKey(key);
          if (canOpen && (target as Element).closest('.gs-tree-arrow')) toggleOpen(line);
          else toggle(line);
        }}
      >
        <span className="gs-tree-arrow">{canOpen && <ChevronRight className="gs-mirrored" />}</span>
        <span className="gs-grow gs-ellipsis">
          {node ? names[level - 1].format(node.span[0]) : blankLabel}
        </span>{' '}
        <span className="gs-muted">{(node?.count ?? nodes.blankCount).toLocaleString(locale)}</span>
      </div>
    );
  }

  const all = joinStates(lines.filter(({ parent }) => !parent).map(stateOf));
  return (
    <>
      <div className="gs-values-head">
        <Checkbox
          checked={all === 'mixed' ? null : all}
          onChange={(checked) => onChange(checked ? ALL_DAYS : NO_DAYS)}
        >
          {words.selectAll}
        </Checkbox>
      </div>
      <div
        role="tree"
        data-autofocus
        tabIndex={0}
        className="gs-values"
        aria-label={words.dates}
        aria-multiselectable
        aria-activedescendant={active && `${id}-${active.key}`}
        onKeyDown={onKeyDown}
      >
        <div>{lines.map(renderLine)}</div>
      </div>
    </>
  );
}

interface DateTreeProps {
  column: ResolvedColumn;
  filter?: ColumnFilter;
  onChange: (condition: Condition) => void;
}

/** A column's dates as years, months and days to tick. After unticking from all, dates that arrive later still pass. */
export function DateTree({ column, filter, onChange }: DateTreeProps): ReactNode {
  const words = useStrings(FILTERS_LAZY_STRINGS);
  const { locale } = useI18n();
  const notifier = useNotifier();
  const { environment } = useColumnModel().set;
  const isLazy = useIsLazy();
  const { valueSource, columnValues } = useFeature(FiltersContext);
  const { id } = column;
  const listDates = useCallback(
    (signal: AbortSignal) =>
      isLazy ? listRemoteDates(valueSource, id, signal) : listLocalDates(columnValues, id, signal),
    [isLazy, valueSource, columnValues, id],
  );
  const { value: nodes, error, retry } = useWork(listDates);
  if (error) return <ListingFailure error={error} onRetry={retry} />;

  function save(selection: DaySelection): void {
    if (selection.spans.length <= MAX_RANGES) onChange(toCondition(selection));
    else
      notifier.notify({ type: 'warning', message: words.tooManyRanges(MAX_RANGES.toLocaleString(locale)) });
  }

  function getStatus(): string | undefined {
    if (!nodes) return words.loading;
    if (nodes.cutAt) return words.firstDays(nodes.cutAt.toLocaleString(locale));
    return nodes.years.length + nodes.blankCount === 0 ? words.noValues : undefined;
  }

  const listed = nodes ?? { years: [], blankCount: 0 };
  const selection =
    readSelection(filter) ??
    selectPassing(listed.years, filter && compileFilter(filter, 'date', environment).test);
  return (
    <>
      <Tree column={column} nodes={listed} selection={selection} onChange={save} />
      <span role="status" className="gs-field-hint">
        {getStatus()}
      </span>
    </>
  );
}
