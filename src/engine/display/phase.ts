/**
 * How far the displayed rows of a sliced source are behind its inputs: the query, the expansion and the data.
 *
 *            updateStarted             viewPublished           windowMoved
 *     stale ───────────────▶ updating ───────────────▶ ready ───────────────▶ windowPending
 *       ▲                       │                            ◀───────────────
 *       │                       │ inputChanged                 windowPrepared
 *       │    viewPublished      ▼
 *       └─────────────────── superseded
 *
 *     inputChanged:  ready, windowPending, failed   ──▶ stale
 *     taskDropped:   updating, superseded           ──▶ stale
 *     taskFailed:    updating, ready, windowPending ──▶ failed, and superseded ──▶ stale
 */
export type Phase =
  /** An input has changed, and no update has begun. */
  | 'stale'
  /** The view of the latest inputs is being built. */
  | 'updating'
  /**
   * An input has changed during an update. That update still finishes and shows, so the display moves on even when
   * changes come faster than updates finish.
   */
  | 'superseded'
  /** The view is current, but the rows of the window are not worked out yet. */
  | 'windowPending'
  /** The view and the window are current. Any work that is left is background work. */
  | 'ready'
  /** The work itself threw, as it does for an unknown locale. No rows show. */
  | 'failed';

export type PhaseEvent =
  | 'inputChanged'
  | 'updateStarted'
  | 'viewPublished'
  | 'windowMoved'
  | 'windowPrepared'
  | 'taskDropped'
  | 'taskFailed';

const TRANSITIONS: Record<Phase, Partial<Record<PhaseEvent, Phase>>> = {
  stale: { updateStarted: 'updating' },
  updating: {
    inputChanged: 'superseded',
    viewPublished: 'ready',
    taskDropped: 'stale',
    taskFailed: 'failed',
  },
  superseded: { viewPublished: 'stale', taskDropped: 'stale', taskFailed: 'stale' },
  windowPending: { inputChanged: 'stale', windowPrepared: 'ready', taskFailed: 'failed' },
  ready: { inputChanged: 'stale', windowMoved: 'windowPending', taskFailed: 'failed' },
  failed: { inputChanged: 'stale' },
};

/** An event that a phase does not list leaves it as it is. */
export function nextPhase(phase: Phase, event: PhaseEvent): Phase {
  return TRANSITIONS[phase][event] ?? phase;
}
