/** Lets one holder at a time through, in the order of asking. */
export class Turns {
  readonly #waiting = new Set<() => void>();
  #taken = false;

  takeNow(): boolean {
    if (this.#taken) return false;
    this.#taken = true;
    return true;
  }

  /** Resolves to whether the turn came within `timeout` milliseconds. `onWait` is given a way to give up sooner. */
  take(timeout: number, onWait?: (giveUp: () => void) => void): Promise<boolean> {
    if (this.takeNow()) return Promise.resolve(true);
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        resolve(true);
      };
      const giveUp = (): void => {
        clearTimeout(timer);
        this.#waiting.delete(wake);
        resolve(false);
      };
      const timer = setTimeout(giveUp, Math.min(timeout, 2 ** 31 - 1));
      this.#waiting.add(wake);
      onWait?.(giveUp);
    });
  }

  give(): void {
    const next = this.#waiting.size > 0 ? this.#waiting.values().next().value : undefined;
    this.#taken = next !== undefined;
    if (!next) return;
    this.#waiting.delete(next);
    next();
  }
}
