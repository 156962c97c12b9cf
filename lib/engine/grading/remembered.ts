import { getHeapStatistics } from "node:v8";
import { LRUCache } from "lru-cache";
import { MB } from "../sandbox/limits";

/** About what the cache itself needs for an entry, besides its key and value. */
const ENTRY_BYTES = 120;

const cache = new LRUCache<string, object | string | boolean>({
  maxSize: Math.min(256 * MB, Math.floor(getHeapStatistics().heap_size_limit / 8)),
});

/**
 * A kind of fact that depends only on its key, usually an object's id, so that all learners can share it. It says
 * nothing of whether a repository has that object: ask the repository each time. Charge budgets alike whether or not the
 * fact was known, or a verdict would depend on what was graded before.
 */
export class Remembered<Value extends object | string | boolean> {
  private static kinds = 0;
  private readonly prefix = `${Remembered.kinds++} `;

  /** `bytesOf` estimates the memory that a value takes. */
  constructor(private readonly bytesOf: (value: Value) => number = () => 0) {}

  get(key: string): Value | undefined {
    return cache.get(this.prefix + key) as Value | undefined;
  }

  set(key: string, value: Value): Value {
    cache.set(this.prefix + key, value, { size: Math.ceil(ENTRY_BYTES + key.length + this.bytesOf(value)) });
    return value;
  }
}

/** For tests, which compare a first grading with a later one. */
export function forgetEverything(): void {
  cache.clear();
}

/** A question about an object's content. Two questions with the same `name` must have the same answers. */
export type ContentTest = { name: string; holdsFor(content: Buffer): boolean };

const answers = new Remembered<boolean>();

/** Calls `read` only if the answer for this id is not known. */
export function answerFor(test: ContentTest, id: string, read: () => Buffer): boolean {
  const key = id + test.name;
  return answers.get(key) ?? answers.set(key, test.holdsFor(read()));
}

export function containsAny(texts: string[]): ContentTest {
  return { name: JSON.stringify(texts), holdsFor: (content) => texts.some((text) => content.includes(text)) };
}
