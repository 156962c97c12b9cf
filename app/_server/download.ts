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

/** A client that takes nothing for this long has its download broken, so that what the download holds is freed. */
const STALL_MS = 120_000;

/**
 * A file that is made only as fast as the client takes it, and no further once the client has left. A failure before
 * the first chunk is thrown. A later one breaks the connection, so that a short file cannot pass for a whole one.
 * Pass the request's `signal` if `chunks` holds much: Next does not cancel a body whose client left before it began.
 */
export async function streamDownload(
  name: string,
  type: keyof typeof TYPES,
  chunks: AsyncIterable<string>,
  { signal, stallMs = STALL_MS }: { signal?: AbortSignal; stallMs?: number } = {},
): Promise<Response> {
  const iterator = chunks[Symbol.asyncIterator]();
  const first = await iterator.next();
  let stopped = false;
  let stall: NodeJS.Timeout | undefined;

  async function stop(): Promise<void> {
    stopped = true;
    clearTimeout(stall);
    await iterator.return?.();
  }

  function breakOff(controller: ReadableStreamDefaultController, reason: unknown): void {
    controller.error(reason);
    void stop();
  }

  function send(controller: ReadableStreamDefaultController, next: IteratorResult<string>): void {
    if (stopped) return;
    if (next.done) controller.close();
    else {
      controller.enqueue(Buffer.from(next.value));
      stall = setTimeout(() => breakOff(controller, new Error("The client stopped reading.")), stallMs).unref();
    }
  }

  const body = new ReadableStream(
    {
      start(controller) {
        if (signal?.aborted) breakOff(controller, signal.reason);
        signal?.addEventListener("abort", () => breakOff(controller, signal.reason));
        send(controller, first);
      },
      async pull(controller) {
        clearTimeout(stall);
        const next = await iterator.next().catch((thrown: unknown) => {
          throw describeError(thrown, "A download failed");
        });
        send(controller, next);
      },
      cancel: stop,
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
