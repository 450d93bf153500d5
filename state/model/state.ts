import type { Section } from '../schema/index.ts';
import { object } from '../schema/index.ts';
import { objectFrom } from '../data/index.ts';
import type { GlobalEntities, SpreadEntities } from '../sections/entities/index.ts';
import { SECTIONS } from '../sections/index.ts';
import type { BareThemeName, ThemeState } from '../sections/theme/index.ts';
import type { ViewState } from '../sections/view/index.ts';

type Sections = typeof SECTIONS;

export type SectionName = keyof Sections;

type SectionStates = { [Name in keyof Sections]: ReturnType<Sections[Name]['reducer']> };

/** The state as a host writes it, for `defaultState` or `state`. Only `view` is required. */
export interface AdaptableUserState<T = any> extends Partial<
  Omit<SectionStates, 'view' | 'globalEntities' | 'theme'>
> {
  /** The views, and which of them is current. */
  view: ViewState<T>;
  /** The columns, column types, fields and named queries that every view can use. */
  globalEntities?: GlobalEntities<T> | SpreadEntities<T>;
  /** Light or dark. A bare name, such as `'dark'`, is accepted too. */
  theme?: ThemeState | BareThemeName;
}

/** The state as the shell holds it: valid, with every section present. */
export interface AdaptableState<T = any> extends SectionStates {
  /** The views, and which of them is current. */
  view: ViewState<T>;
  /** The columns, column types, fields and named queries that every view can use. */
  globalEntities: GlobalEntities<T>;
}

export const SECTION_NAMES = Object.keys(SECTIONS) as SectionName[];

/** A section, for code that treats them all alike. */
export function getSection(name: SectionName): Section<object, object, AdaptableState> {
  return SECTIONS[name] as Section<object, object, AdaptableState>;
}

/** The shape of a whole state. Keys that it does not name are kept as they are. */
export const STATE_SHAPE = object(objectFrom(SECTION_NAMES, (name) => getSection(name).shape));
