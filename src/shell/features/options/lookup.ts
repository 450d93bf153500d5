import { errorText, toText, type Reading } from '../../../../expressions/values/index.ts';
import type { LabelledOption, ResolvedColumn } from '../../../../state/index.ts';
import { allOf, andThen, callThen, Memo, memoizeByKey, type MaybePromise } from '../../../base/index.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import { toLabelledOptions } from '../../core/services/labels.ts';
import type { Services } from '../../core/services/services.ts';
import { Choice, splitItems } from './choice.ts';
import { OptionSet } from './option-set.ts';
import { OPTIONS_STRINGS } from './strings.ts';

/** A refusal names the options of a list that is no longer than this. */
const MAX_NAMED_OPTIONS = 6;

type OptionsFunction = Extract<ResolvedColumn['options'], (params: never) => unknown>;

/** A column's options for one row and search. */
export interface Reply {
  set: OptionSet;
  /** Whether the host's function looked at the row. If not, the reply holds for every row. */
  readsData: boolean;
  /** Whether it looked at the search. If not, the reply is the whole list. */
  readsSearch: boolean;
}

/** The cell that a value is meant for. */
export interface Target {
  column: ResolvedColumn;
  data: RowData;
  /** Whether part of a label stands for the option that a dropdown would highlight. */
  completes: boolean;
}

const getListMemo = memoizeByKey((_list: object) => new Memo<Reply>());

/** Asks for columns' options, and matches values against them. */
export class OptionLookup {
  private readonly services: Services<'labels' | 'i18n'>;
  /** The calls that are under way, by function and search. The cells of one paste share them. */
  private readonly getCalls = memoizeByKey((_ask: OptionsFunction) => new Map<string, MaybePromise<Reply>>());

  constructor(services: Services<'labels' | 'i18n'>) {
    this.services = services;
  }

  /** Throws, or rejects, with what the host's function does. */
  list(column: ResolvedColumn, data: RowData, search: string): MaybePromise<Reply> {
    const { options = [], dataType } = column;
    if (typeof options !== 'function') {
      return getListMemo(options).get([dataType], () => ({
        set: new OptionSet(toLabelledOptions(options, dataType), dataType),
        readsData: false,
        readsSearch: false,
      }));
    }
    const call = (): MaybePromise<Reply> => this.call(column, options, data, search);
    const calls = this.getCalls(options);
    const shared = calls.get(search);
    if (shared) return andThen(shared, (reply) => (reply.readsData ? call() : reply));
    const reply = call();
    const forget = (): boolean => calls.delete(search);
    calls.set(search, reply);
    Promise.resolve(reply).then(forget, forget);
    return reply;
  }

  /** The listed value that text, a value or a `Choice` stands for, or why there is none. A list's items are matched one by one. */
  read(given: unknown, target: Target): MaybePromise<Reading> {
    const readAll = (): MaybePromise<Reading> => {
      if (target.column.dataType !== 'array') return this.readOne(given, target);
      const items = Array.isArray(given) ? given : splitItems(toText(given));
      return andThen(
        allOf(items.map((item) => this.readOne(item, target))),
        (readings): Reading =>
          readings.find(({ error }) => error) ?? { value: [...new Set(readings.map(({ value }) => value))] },
      );
    };
    const words = this.services.i18n.strings(OPTIONS_STRINGS);
    return callThen<Reading, Reading>(
      readAll,
      (reading) => reading,
      (error) => ({ error: words.notLoaded(errorText(error)) }),
    );
  }

  private call(
    column: ResolvedColumn,
    ask: OptionsFunction,
    data: RowData,
    search: string,
  ): MaybePromise<Reply> {
    const { labels, i18n } = this.services;
    const reads = { readsData: false, readsSearch: false };
    const answer = ask({
      get data() {
        reads.readsData = true;
        return data;
      },
      get search() {
        reads.readsSearch = true;
        return search;
      },
    });
    return andThen(answer, (list) => {
      if (!Array.isArray(list)) throw new Error(i18n.strings(OPTIONS_STRINGS).notAList);
      const options = toLabelledOptions(list, column.dataType);
      labels.learn(column, options);
      return { set: new OptionSet(options, column.dataType, reads.readsSearch), ...reads };
    });
  }

  private readOne(given: unknown, { column, data, completes }: Target): MaybePromise<Reading> {
    if (given instanceof Choice && given.listedFor === data) return { value: given.value };
    const value = given instanceof Choice ? given.value : given;
    const text = toText(given).trim();
    const match = (set: OptionSet): LabelledOption[] => {
      if (typeof given === 'string') return completes ? set.complete(text) : set.findByText(text);
      const option = set.findByValue(value);
      return option ? [option] : [];
    };
    // A server that searches by label does not find a pasted value, so its known label and the whole list are tried too.
    const knownLabel = this.services.labels.labelsOf(column)?.labelOf(value);
    const searches = [...new Set([text, knownLabel ?? text, ''])];
    const tryFrom = (index: number): MaybePromise<Reading> =>
      andThen(this.list(column, data, searches[index]), ({ set, readsSearch }) => {
        const matches = match(set);
        if (matches.length === 1) return { value: matches[0].value };
        if (matches.length > 1) return { error: this.services.i18n.strings(OPTIONS_STRINGS).ambiguous(text) };
        return readsSearch && index + 1 < searches.length ? tryFrom(index + 1) : this.refuse(text, set);
      });
    return tryFrom(0);
  }

  private refuse(text: string, { options }: OptionSet): Reading {
    const words = this.services.i18n.strings(OPTIONS_STRINGS);
    if (options.length === 0 || options.length > MAX_NAMED_OPTIONS) return { error: words.notListed(text) };
    return { error: words.notAmong(text, options.map(({ label }) => label).join(', ')) };
  }
}
