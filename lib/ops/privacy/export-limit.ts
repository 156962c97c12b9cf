import { AppError } from "../../base/errors";

/** An export holds a whole workspace, of up to 200 MB, for as long as its client takes to read it. */
const MAX_EXPORTS = 4;
/** Below the whole, so that one person cannot take every place. */
const MAX_EACH = 2;

const askers: string[] = [];

/**
 * Counts an export as under way from its first chunk until it ends, fails or is given up. Past a limit, the first chunk
 * is refused. `askerId` is the user or the organisation that wants it.
 */
export async function* limitExport(askerId: string, chunks: AsyncIterable<string>): AsyncGenerator<string> {
  if (askers.filter((id) => id === askerId).length >= MAX_EACH)
    throw new AppError("throttled", "Your earlier exports are still downloading. Try again when one has finished.");
  if (askers.length >= MAX_EXPORTS)
    throw new AppError("throttled", "The server is busy with other exports. Try again in a few minutes.");
  askers.push(askerId);
  try {
    yield* chunks;
  } finally {
    askers.splice(askers.indexOf(askerId), 1);
  }
}
