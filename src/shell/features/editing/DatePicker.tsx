import { ChevronLeft, ChevronRight, ChevronsLeft, ChevronsRight } from 'lucide-react';
import { useId, useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { dateToText, readTime, startOfDay, toDate, toText } from '../../../../expressions/values/index.ts';
import { getWindow } from '../../../base/index.ts';
import { useI18n, useStrings } from '../../core/hooks.ts';
import { IconButton } from '../../ui/index.ts';
import { moveByDays, moveByMonths, getPlaceInWeek, getWeeks, withTimeOf } from './calendar-days.ts';
import { useInputAttributes, useInputKeys, type PickerProps } from './picker.ts';
import { PickerPopup } from './PickerPopup.tsx';
import { EDITING_LAZY_STRINGS } from './lazy-strings.ts';

/** The day that a key moves to, if it moves. */
function moveBy(
  { key, shiftKey, currentTarget }: KeyboardEvent,
  day: Date,
  locale?: string,
): Date | undefined {
  const forward = getWindow(currentTarget).getComputedStyle(currentTarget).direction === 'rtl' ? -1 : 1;
  if (key === 'PageUp' || key === 'PageDown')
    return moveByMonths(day, (key === 'PageUp' ? -1 : 1) * (shiftKey ? 12 : 1));
  const place = getPlaceInWeek(day, locale);
  const steps: Record<string, number | undefined> = {
    ArrowLeft: -forward,
    ArrowRight: forward,
    ArrowUp: -7,
    ArrowDown: 7,
    Home: -place,
    End: 6 - place,
  };
  const step = steps[key];
  return step === undefined ? undefined : moveByDays(day, step);
}

/** The calendar is Gregorian in every locale, like the text in the field. */
function createFormats(locale: string | undefined) {
  const create = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(locale, { calendar: 'gregory', ...options });
  return {
    month: create({ month: 'long', year: 'numeric' }),
    weekday: create({ weekday: 'short' }),
    whole: create({ dateStyle: 'full' }),
  };
}

/** The calendar of a date column. It follows what is typed, and the down arrow moves into it. */
export function DatePicker({ input, column, value, onPick }: PickerProps): ReactNode {
  const words = useStrings(EDITING_LAZY_STRINGS);
  const { locale } = useI18n();
  const id = useId();
  const table = useRef<HTMLTableElement>(null);
  const formats = useMemo(() => createFormats(locale), [locale]);
  const text = toText(value);
  const typed = toDate(readTime(text, locale)) ?? undefined;
  const typedDay = typed && startOfDay(typed.getTime());
  const [today] = useState(() => startOfDay(Date.now()));
  const [browsed, setBrowsed] = useState<{ day: Date; text: string }>();
  const cursor = browsed?.text === text ? browsed.day : new Date(typedDay ?? today);
  const weeks = getWeeks(cursor, locale);
  const idOf = (day: Date): string => `${id}-${day.getTime()}`;

  function pick(day: Date): void {
    input.focus({ preventScroll: true });
    onPick(dateToText(withTimeOf(day, typed)));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key } = event;
    const day = moveBy(event, cursor, locale);
    event.stopPropagation();
    if (day) setBrowsed({ day, text });
    else if (key === 'Enter' || key === ' ') pick(cursor);
    else if (key === 'Escape' || key === 'Tab') input.focus({ preventScroll: true });
    else return;
    event.preventDefault();
  }

  useInputKeys(input, (event) => {
    if (event.key !== 'ArrowDown') return;
    event.preventDefault();
    table.current?.focus({ preventScroll: true });
  });
  useInputAttributes(input, { 'aria-haspopup': 'dialog', 'aria-controls': id });

  const renderStep = (months: number, label: string, icon: ReactNode): ReactNode => (
    <IconButton
      size="small"
      tabIndex={-1}
      label={label}
      icon={icon}
      onClick={() => setBrowsed({ day: moveByMonths(cursor, months), text })}
    />
  );
  return (
    <PickerPopup
      input={input}
      id={id}
      role="dialog"
      aria-label={words.calendarOf(column.label)}
      className="gs-date-picker"
    >
      <div>
        {renderStep(-12, words.previousYear, <ChevronsLeft />)}
        {renderStep(-1, words.previousMonth, <ChevronLeft />)}
        <span id={`${id}-month`} aria-live="polite">
          {formats.month.format(cursor)}
        </span>
        {renderStep(1, words.nextMonth, <ChevronRight />)}
        {renderStep(12, words.nextYear, <ChevronsRight />)}
      </div>
      <table
        ref={table}
        role="grid"
        tabIndex={-1}
        aria-labelledby={`${id}-month`}
        aria-activedescendant={idOf(cursor)}
        onKeyDown={onKeyDown}
      >
        <thead>
          <tr>
            {weeks[0].map((day) => (
              <th key={day.getDay()} scope="col">
                {formats.weekday.format(day)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {weeks.map((week, index) => (
            <tr key={index}>
              {week.map((day) => (
                <td
                  key={day.getDay()}
                  id={idOf(day)}
                  role="gridcell"
                  aria-label={formats.whole.format(day)}
                  aria-selected={day.getTime() === typedDay}
                  aria-current={day.getTime() === today ? 'date' : undefined}
                  data-active={day.getTime() === cursor.getTime() || undefined}
                  data-outside={day.getMonth() !== cursor.getMonth() || undefined}
                  onClick={() => pick(day)}
                >
                  {day.getDate().toLocaleString(locale)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </PickerPopup>
  );
}
