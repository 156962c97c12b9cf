import { once } from "node:events";
import { AppError } from "../errors";
import { captureConsole, log } from "../log";
import { startServer } from "../server/start";
import { readSettings } from "../settings";
import { print } from "./output";

export const STOP_MS = 20_000;

function stopSignal(drainMs: number): AbortSignal {
  const controller = new AbortController();
  // Not `once`: npm passes a Ctrl-C on as well, and that second signal must not cut the saving short.
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(name, () => controller.abort());
  // Killing npm would otherwise leave this server holding the port and the data.
  const parent = process.ppid;
  if (process.env.npm_lifecycle_event === "start")
    setInterval(() => process.ppid !== parent && controller.abort(), 250);
  controller.signal.addEventListener("abort", () => setTimeout(() => process.exit(1), drainMs + STOP_MS));
  return controller.signal;
}

export async function serve(): Promise<never> {
  const settings = readSettings();
  const signal = stopSignal(settings.DRAIN_SECONDS * 1000);
  captureConsole();
  const undo: (() => unknown)[] = [];
  let status = 0;
  try {
    const { url, claimUrl } = await startServer(settings, {
      say: (text) => log.info(text),
      defer: (step) => undo.unshift(step),
      signal,
    });
    const claim = claimUrl ? `\nTo become its administrator, open this link. It works once.\n${claimUrl}` : "";
    // One write, so that a program that waits for the first line has the link too.
    print(`\nGitproof is ready at ${url}${claim}`);
    if (!signal.aborted) await once(signal, "abort");
    log.info("Saving open work and stopping…");
  } catch (error) {
    if (!signal.aborted) {
      if (error instanceof AppError) log.error(error.message);
      else log.error({ err: error }, "Gitproof could not start");
      status = 1;
    }
  }
  for (const step of undo)
    await Promise.resolve()
      .then(step)
      .catch((error: unknown) => log.error({ err: error }, "A step of stopping failed"));
  // Next keeps timers and a connection pool of its own, with no way to close them.
  process.exit(status);
}
