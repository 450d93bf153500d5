import { isPromise, type MaybePromise } from '../../../base/index.ts';
import { CLOSING_KEYS } from './editor-context.ts';

/** What held keys are played into. */
export interface KeyTarget {
  /** The text that a further character is added to. It is undefined if no editor is open. */
  getTypedText(): string | undefined;
  setTypedText(text: string): void;
  /** Ends the edit as one of `CLOSING_KEYS` does. */
  closeByKey(key: KeyboardEvent): void;
  /** Is told the text of the keys that were given up. */
  onGivenUp(text: string): void;
}

const isCharacter = ({ key }: KeyboardEvent): boolean => [...key].length === 1;
const NAMED_KEYS = /^(Enter|Tab|Escape|Backspace|Delete|F2|Arrow\w+)$/;

/** The keys that are pressed while an edit's check is awaited. They are meant for the cells after it, so they wait too. */
export class HeldKeys {
  private readonly target: KeyTarget;
  private readonly keys: KeyboardEvent[] = [];
  private playedEvent?: KeyboardEvent;
  /** The check, or the opening of an editor, that the next key waits for. */
  private pending?: Promise<unknown>;
  /** It is there while keys are held back, and removes the listeners. */
  private stopListening?: () => void;

  constructor(target: KeyTarget) {
    this.target = target;
  }

  /** Holds the keys that are pressed within `element`, until those before them have been played. */
  hold(element: HTMLElement): void {
    if (this.stopListening) return;
    const page = element.ownerDocument;
    element.addEventListener('keydown', this.onKeyDown, true);
    page.addEventListener('pointerdown', this.giveUp, true);
    const stopListening = (): void => {
      element.removeEventListener('keydown', this.onKeyDown, true);
      page.removeEventListener('pointerdown', this.giveUp, true);
    };
    this.stopListening = stopListening;
    void this.playAll(element, () => this.stopListening === stopListening);
  }

  /** Has the next key wait for a step, if that answers later. Returns the step. */
  waitFor<Result>(step: MaybePromise<Result>): MaybePromise<Result> {
    if (!isPromise(step)) return step;
    const pending: Promise<unknown> = Promise.allSettled([step]).then(() => {
      if (this.pending === pending) this.pending = undefined;
    });
    this.pending = pending;
    return step;
  }

  /** Gives up the keys that wait, and lets later ones through. */
  release(): void {
    this.stopListening?.();
    this.stopListening = undefined;
    this.giveUp();
  }

  private readonly giveUp = (): void => {
    const parts = this.keys.splice(0).map((event) => (isCharacter(event) ? event.key : ' '));
    const text = parts.join('').trim();
    if (text) this.target.onGivenUp(text);
  };

  private readonly onKeyDown = (event: KeyboardEvent): void => {
    const { key } = event;
    const isShortcut = (event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph');
    const isPlayed = event === this.playedEvent;
    if (isPlayed || isShortcut || event.isComposing || !(isCharacter(event) || NAMED_KEYS.test(key))) return;
    // Escape always gets through by its second press, so a check that never answers does not trap the keyboard.
    if (key === 'Escape' && (this.keys.at(-1)?.key ?? key) === key) {
      this.release();
      return;
    }
    event.preventDefault();
    event.stopPropagation();
    this.keys.push(event);
  };

  private async playAll(element: HTMLElement, isHolding: () => boolean): Promise<void> {
    while (isHolding()) {
      if (this.pending) await this.pending;
      else if (!this.playNext(element)) this.release();
    }
  }

  /** Returns false if there is no key, or if it cannot be played. */
  private playNext(element: HTMLElement): boolean {
    if (!element.matches(':focus-within')) return false;
    const event = this.keys.shift();
    if (!event) return false;
    const { key, code, shiftKey, altKey } = event;
    this.playedEvent = new KeyboardEvent('keydown', {
      key,
      code,
      shiftKey,
      altKey,
      bubbles: true,
      cancelable: true,
    });
    const isPlayed = this.play(element, this.playedEvent);
    if (!isPlayed) this.keys.unshift(event);
    return isPlayed;
  }

  /** An editor that a held key has opened is not rendered yet, so the keys after it go straight to its draft. */
  private play(element: HTMLElement, event: KeyboardEvent): boolean {
    const { target } = this;
    const text = target.getTypedText();
    if (text === undefined) element.dispatchEvent(event);
    else if (isCharacter(event)) target.setTypedText(text + event.key);
    else if (event.key === 'Backspace') target.setTypedText([...text].slice(0, -1).join(''));
    else if (CLOSING_KEYS.has(event.key)) target.closeByKey(event);
    else return false;
    return true;
  }
}
