/** Work of which only the newest run counts, so that a slow reply never overwrites a later one. */
export class Latest {
  #controller = new AbortController();

  /** Cancels the run before. `work` ends, silently, at the first abortable thing that it awaits once it is outdated. */
  run(work: (signal: AbortSignal) => Promise<void>): void {
    this.cancel();
    const { signal } = this.#controller;
    work(signal).catch((error: unknown) => {
      if (!signal.aborted) reportError(error);
    });
  }

  cancel(): void {
    this.#controller.abort();
    this.#controller = new AbortController();
  }
}

export async function pause(milliseconds: number, signal: AbortSignal): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, milliseconds));
  signal.throwIfAborted();
}
