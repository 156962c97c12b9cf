/** Runs one piece of work at a time for each key. An idle key uses no memory. */
export class KeyedMutex {
  private readonly last = new Map<string, Promise<unknown>>();

  /** Whether any work for this key is running or waiting. */
  isBusy(key: string): boolean {
    return this.last.has(key);
  }

  run<T>(key: string, work: () => Promise<T>): Promise<T> {
    const result = (this.last.get(key) ?? Promise.resolve()).then(work);
    const done: Promise<unknown> = result
      .catch(() => {})
      .then(() => this.last.get(key) === done && this.last.delete(key));
    this.last.set(key, done);
    return result;
  }
}
