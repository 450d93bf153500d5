/** What `settingsPanelApi.showWizard('view', options)` takes. */
export interface ViewEditorOptions {
  /** The view to edit, by default the current one. It becomes the current view. */
  viewId?: string;
  /** Edits a new view of this kind instead, which Cancel takes away again. */
  create?: 'table' | 'pivot';
  /** The tab that is open at first. A pivot view has its groups under `columns`. */
  tab?: 'columns' | 'groups' | 'sorting';
}
