import { log } from "../../base/log";

/** How long a server or a worker has to finish its work once it is told to stop. */
export const STOP_MS = 20_000;

/** Aborts when the command is told to stop. If it has not ended `graceMs` later, it exits with `status`. */
export function stopController({ graceMs, status }: { graceMs: number; status: number }): AbortController {
  const stopping = new AbortController();
  // Not `once`: npm also forwards Ctrl-C, and that second signal must not interrupt the clean-up.
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(name, () => stopping.abort());
  stopping.signal.addEventListener("abort", () => setTimeout(() => process.exit(status), graceMs).unref());
  return stopping;
}

/** Takes the steps of stopping in order. One that fails does not keep the others from being taken. */
export async function undoAll(steps: (() => unknown)[]): Promise<void> {
  for (const step of steps)
    await Promise.resolve()
      .then(step)
      .catch((error: unknown) => log.error({ err: error }, "A step of stopping failed"));
}
