import type { ComponentType } from 'react';
import type { WidgetProps, WidgetState } from '../../../../state/index.ts';
import type { Guarded } from './access.ts';
import type { AnyDialog } from './dialogs.ts';
import type { I18n } from './i18n.ts';

/** A page of the settings panel. */
export interface SettingsSection extends Guarded {
  /** What `showSettingsPopup` takes. */
  id: string;
  /** Sections are listed from the lowest order to the highest. */
  order: number;
  label: (i18n: I18n) => string;
  icon: ComponentType;
  /** Made with `onDemand`. `argument` is what `showSettingsPopup` was given. */
  Content: ComponentType<{ argument?: unknown }>;
}

/** A kind of dashboard widget. */
export interface Widget extends Guarded {
  /** Its name in the Dashboard section, where users can then add it. */
  label?: (i18n: I18n) => string;
  View: ComponentType<WidgetProps & { widget: WidgetState }>;
}

/** What all the features together offer, for those that list or place it. */
export interface Catalog {
  readonly sections: readonly SettingsSection[];
  /** By type. Where several features give one type, all of them render, side by side. */
  readonly widgets: ReadonlyMap<string, readonly Widget[]>;
  /** By name. */
  readonly dialogs: ReadonlyMap<string, AnyDialog>;
}
