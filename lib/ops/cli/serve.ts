import { once } from "node:events";
import { AppError } from "../../base/errors";
import { captureConsole, log } from "../../base/log";
import { readSettings, type Settings } from "../../base/settings";
import { type RunningServer, startServer } from "../server/start";
import { print } from "./output";
import { STOP_MS, stopController, undoAll } from "./stopping";

function stopSignal(drainMs: number): AbortSignal {
  const controller = stopController({ graceMs: drainMs + STOP_MS, status: 1 });
  // Killing npm would otherwise leave this server holding the port and the data.
  const parent = process.ppid;
  if (process.env.npm_lifecycle_event === "start")
    setInterval(() => process.ppid !== parent && controller.abort(), 250);
  return controller.signal;
}

/** Serves until it is told to stop. `greet` gives what to print once the server is up. */
export async function runServer(settings: Settings, greet: (server: RunningServer) => Promise<string>): Promise<never> {
  const signal = stopSignal(settings.DRAIN_SECONDS * 1000);
  captureConsole();
  const undo: (() => unknown)[] = [];
  let status = 0;
  try {
    const server = await startServer(settings, {
      say: (text) => log.info(text),
      defer: (step) => undo.unshift(step),
      signal,
    });
    const stopped = signal.aborted || once(signal, "abort");
    // One write, so that a program that waits for the first line has the links too.
    await Promise.race([stopped, greet(server).then((text) => print(`\n${text}`))]);
    await stopped;
    log.info("Saving open work and stopping…");
  } catch (error) {
    if (!signal.aborted) {
      if (error instanceof AppError) log.error(error.message);
      else log.error({ err: error }, "Gitproof could not start");
      status = 1;
    }
  }
  await undoAll(undo);
  // Next keeps timers and a connection pool of its own, with no way to close them.
  process.exit(status);
}

export function serve(): Promise<never> {
  return runServer(readSettings(), async ({ url, claimUrl }) => {
    const claim = claimUrl ? `\nTo become its administrator, open this link. It works once.\n${claimUrl}` : "";
    return `Gitproof is ready at ${url}${claim}`;
  });
}
