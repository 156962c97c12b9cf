import { unstable_rethrow } from "next/navigation";
import { describeError } from "@/lib/base/faults";

const TYPES = { csv: "text/csv", json: "application/json" };

/** `name` may come from a user, so only ASCII letters, digits and hyphens go into the header. */
function attachment(name: string, type: keyof typeof TYPES, body: BodyInit): Response {
  const plain = name
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .replace(/[^A-Za-z0-9]+/g, "-")
    .replace(/^-|-$/g, "")
    .toLowerCase()
    .slice(0, 80);
  return new Response(body, {
    headers: {
      "content-type": `${TYPES[type]}; charset=utf-8`,
      "content-disposition": `attachment; filename="${plain || "gitproof"}.${type}"`,
      "cache-control": "private, no-store",
    },
  });
}

export function download(name: string, type: keyof typeof TYPES, body: string | object): Response {
  return attachment(name, type, typeof body === "string" ? body : JSON.stringify(body, undefined, 1));
}

/**
 * A file that is made only as fast as the client takes it, and no further once the client has left. A failure before
 * the first chunk is thrown. A later one breaks the connection, so that a short file cannot pass for a whole one.
 */
export async function streamDownload(
  name: string,
  type: keyof typeof TYPES,
  chunks: AsyncIterable<string>,
): Promise<Response> {
  const iterator = chunks[Symbol.asyncIterator]();
  const first = await iterator.next();
  const send = (controller: ReadableStreamDefaultController, next: IteratorResult<string>): void =>
    next.done ? controller.close() : controller.enqueue(Buffer.from(next.value));
  let cancelled = false;
  const body = new ReadableStream(
    {
      start: (controller) => send(controller, first),
      async pull(controller) {
        const next = await iterator.next().catch((thrown: unknown) => {
          throw describeError(thrown, "A download failed");
        });
        if (!cancelled) send(controller, next);
      },
      async cancel() {
        cancelled = true;
        await iterator.return?.();
      },
    },
    { highWaterMark: 0 },
  );
  return attachment(name, type, body);
}

/** Wraps a route that a person opens, so that a failure says what happened. Next would send an empty page. */
export function withTextErrors<Args extends unknown[]>(
  route: (...args: Args) => Promise<Response>,
): (...args: Args) => Promise<Response> {
  return (...args) =>
    route(...args).catch((thrown: unknown) => {
      unstable_rethrow(thrown);
      const { status, message } = describeError(thrown, "A download failed");
      return new Response(`${message}\n`, { status, headers: { "cache-control": "no-store" } });
    });
}
