import type { ConfigState } from '../../../../state/index.ts';

/** The id of a section of the settings panel. */
export type ModuleSectionType =
  | 'general'
  | 'views'
  | 'calculatedColumn'
  | 'filters'
  | 'customSort'
  | 'styledCell'
  | 'flashingCell'
  | 'alert'
  | 'dashboard'
  | 'state'
  | (string & {});

/** Opens and closes the settings panel and the editors. */
export interface SettingsPanelApi {
  /** Opens the panel, at a section if one is named. `argument`, such as a column id, goes to that section. */
  showSettingsPopup(section?: ModuleSectionType, argument?: unknown): void;
  /** Closes the panel. */
  hideSettingsPopup(): void;
  /** Opens an editor by its name. An unknown name throws, with the list of names. */
  showWizard(name: string, argument?: unknown): void;
  /** Closes the topmost editor, as its Cancel would. */
  closeWizard(): void;
}

/** Reads the application's configuration. */
export interface ConfigApi {
  /** Returns the `config` section of the state. */
  getConfig(): ConfigState;
  /** Returns `config.applicationName`, or the `adaptableId` if that is not set. */
  getApplicationName(): string;
  /** Returns the colours that the style editors offer. */
  getColorPallet(): string[];
}

/** The namespaces that the settings add to `AdaptableApi`. */
export interface SettingsApis {
  /** Opens and closes the settings panel and the editors. */
  readonly settingsPanelApi: SettingsPanelApi;
  /** Reads the application's configuration. */
  readonly configApi: ConfigApi;
}
