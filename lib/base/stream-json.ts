const CHUNK_CHARACTERS = 64 * 1024;
/** A multiple of three, so that the slices' base64 can be joined. */
const SLICE_BYTES = 3 * 256 * 1024;

function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return value instanceof Object && Symbol.asyncIterator in value;
}

function isDeferred(value: unknown): boolean {
  return typeof value === "function" || Buffer.isBuffer(value) || isAsyncIterable(value);
}

async function* piecesOf(value: unknown, indent: string): AsyncGenerator<string> {
  const inner = `${indent} `;
  let empty = true;
  if (Buffer.isBuffer(value)) {
    yield '"';
    for (let at = 0; at < value.length; at += SLICE_BYTES) yield value.toString("base64", at, at + SLICE_BYTES);
    yield '"';
  } else if (isAsyncIterable(value)) {
    for await (const item of value) {
      yield `${empty ? "[" : ","}\n${inner}`;
      yield* piecesOf(item, inner);
      empty = false;
    }
    yield empty ? "[]" : `\n${indent}]`;
  } else if (value instanceof Object && Object.values(value).some(isDeferred)) {
    for (const [key, given] of Object.entries(value)) {
      const field = typeof given === "function" ? await given() : given;
      if (field === undefined) continue;
      yield `${empty ? "{" : ","}\n${inner}${JSON.stringify(key)}: `;
      yield* piecesOf(field, inner);
      empty = false;
    }
    yield empty ? "{}" : `\n${indent}}`;
  } else yield JSON.stringify(value, undefined, 1).replaceAll("\n", `\n${indent}`);
}

/**
 * `JSON.stringify` with an indent of one, for a document too large to hold. In the document, and in each item that is
 * streamed, a field can be an async iterable, which becomes an array; a Buffer, which becomes base64; or a function,
 * which is called when its turn comes and whose result is dropped once it is written.
 */
export async function* streamJson(document: object): AsyncGenerator<string> {
  let chunk = "";
  for await (const piece of piecesOf(document, "")) {
    chunk += piece;
    if (chunk.length < CHUNK_CHARACTERS) continue;
    yield chunk;
    chunk = "";
  }
  yield chunk;
}
