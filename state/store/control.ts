import type { Store } from '@reduxjs/toolkit';
import { share, toStoredForm } from '../data/index.ts';
import { readStoredState, type AdaptableUserState, type StateReading } from '../model/index.ts';
import { getSettled, rootActions, type RootState } from './root-slice.ts';
import type { StepRecorder } from './steps.ts';

/** Makes a store follow a host that holds the state itself. */
export class Control {
  private readonly store: Store<RootState>;
  private readonly steps: StepRecorder;
  /** The states that the host has been offered. A slow host may come back with any of them. */
  private readonly offers = new WeakSet<AdaptableUserState>();
  /** The host's last state, and the store's reading of it. */
  private held: StateReading & { given: AdaptableUserState };

  constructor(store: Store<RootState>, steps: StepRecorder, initial: AdaptableUserState) {
    this.store = store;
    this.steps = steps;
    const { committed, problems } = store.getState();
    this.held = { given: initial, state: committed, problems };
  }

  noteOffer(state: AdaptableUserState): void {
    this.offers.add(state);
  }

  /** Takes the host's state, which accepts, alters or refuses the changes since its last one. */
  follow(given: AdaptableUserState): void {
    const root = this.store.getState();
    const committed = getSettled(root);
    const previous = this.held;
    const reading = given === previous.given ? previous : this.read(given, root);
    const problems = share(root.problems, reading.problems);
    if (share(committed, reading.state) !== committed || problems !== root.problems) {
      this.store.dispatch(rootActions.stateControlled({ state: reading.state, problems }));
    }

    const state = getSettled(this.store.getState());
    this.held = { given, state, problems };
    const isAnswer = committed !== previous.state && given !== previous.given;
    if (isAnswer && !this.offers.has(given)) this.steps.amend(committed, state);
  }

  private read(given: AdaptableUserState, root: RootState): StateReading {
    const stored = toStoredForm(given);
    if (stored === getSettled(root)) return { state: getSettled(root), problems: root.problems };
    return readStoredState(stored);
  }
}
