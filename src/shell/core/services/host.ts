import type { Environment } from '../../../../expressions/index.ts';
import type { AccessProps } from './permissions.ts';

/** What the host adds to AdaptableQL. A new function computes the columns that use it again, so keep functions stable. */
export type ExpressionOptions = Pick<Environment, 'functions' | 'variables' | 'holidays' | 'caseSensitive'>;

/** The props of `Adaptable.Provider` that belong to no feature. */
export interface CoreProps extends AccessProps {
  /** Names this shell. Its state is saved under this name, unless `stateKey` is given. */
  adaptableId: string;
  /** The field that is unique in each row. */
  primaryKey: string;
  /** The rows, or something that supplies them. */
  data: unknown;
  /**
   * Leaves all work on rows to the `data` function, and asks it for those in view: 100 at a time, or `batchSize`.
   * @default false
   */
  lazyLoad?: boolean | { batchSize?: number };
  /** The field that holds a row's children. It makes the rows a tree, in which every key must be unique. */
  nodesKey?: string;
  /**
   * Orders text, and reads typed numbers and dates.
   * @default the browser's locale
   */
  locale?: string;
  /** The functions, variables and holidays that expressions can use, and whether they compare text by case. */
  expressionOptions?: ExpressionOptions;
}

/** The application around the shell. A feature that adds props names their type as `Props`. */
export interface Host<Props = unknown> {
  /** The Provider's props as they last committed. A component reads `useProps` instead. */
  readonly props: CoreProps & Partial<Props>;
}
