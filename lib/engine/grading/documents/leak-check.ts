import { AppError } from "../../../base/errors";
import type { CheckOf } from "../../content/check";
import type { Context } from "../context";
import { yieldToEventLoop } from "../limits";
import { met, missed, type Outcome } from "../outcome";
import { containsAny } from "../remembered";
import { code } from "../wording";

/** Searches raw bytes, because a secret in a comment or a stray copy is as readable as one in a manifest. */
export async function nowhere(check: CheckOf<"nowhere">, context: Context): Promise<Outcome> {
  const source = await context.filesAt(check.ref);
  const leak = containsAny(check.texts);
  const seen = new Set<string>();
  for (const [path, file] of source.files) {
    if (seen.has(file.id)) continue;
    seen.add(file.id);
    await yieldToEventLoop();
    try {
      if (source.test(file, leak)) return missed(`${code(path)} ${source.within} contains ${check.name}.`);
    } catch (error) {
      if (!(error instanceof AppError && error.code === "limit")) throw error;
      return missed(`${code(path)} ${source.within} is too large to be searched for ${check.name}.`);
    }
  }
  return met(`No file ${source.within} contains ${check.name}.`);
}
