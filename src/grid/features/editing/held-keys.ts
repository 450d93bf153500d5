/** What held keys are played into. */
export interface KeyTarget {
  /** Resolves when no check is awaited and no editor is being prepared. It is undefined if that is so now. */
  getPending(): Promise<unknown> | undefined;
  /** Does what a key would have done. Returns false if it cannot, and the keys from there on are then given up. */
  play(key: KeyboardEvent): boolean;
  /** Is told the text of the keys that were given up. */
  onGivenUp(text: string): void;
}

export const isCharacter = ({ key }: KeyboardEvent): boolean => [...key].length === 1;
const NAMED_KEYS = /^(Enter|Tab|Escape|Backspace|Delete|F2|Arrow\w+)$/;

/** The keys that are pressed while an edit's check is awaited. They are meant for the cells after it, so they wait too. */
export class HeldKeys {
  private readonly target: KeyTarget;
  private readonly keys: KeyboardEvent[] = [];
  private playedEvent?: KeyboardEvent;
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
    void this.playAll(() => this.stopListening === stopListening);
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

  private async playAll(isHolding: () => boolean): Promise<void> {
    while (isHolding()) {
      const pending = this.target.getPending();
      if (pending) await pending;
      else if (!this.playNext()) this.release();
    }
  }

  private playNext(): boolean {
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
    const isPlayed = this.target.play(this.playedEvent);
    if (!isPlayed) this.keys.unshift(event);
    return isPlayed;
  }
}
