import { once } from "node:events";
import { AppError } from "../../base/errors";
import { captureConsole, log } from "../../base/log";
import { readSettings } from "../../base/settings";
import { startWorker } from "../jobs/worker";
import { print } from "./output";
import { STOP_MS, stopController, undoAll } from "./stopping";

/** Runs the background jobs until it is told to stop. Work that it cannot finish in time goes back to the queue. */
export async function worker(): Promise<never> {
  const settings = readSettings();
  const stopping = stopController({ graceMs: STOP_MS, status: 1 });
  const { signal } = stopping;
  captureConsole();
  const undo: (() => unknown)[] = [];
  let status = 0;
  const fail = (error: unknown): void => {
    if (signal.aborted) return;
    if (error instanceof AppError) log.error(error.message);
    else log.error({ err: error }, "The worker could not start");
    status = 1;
    stopping.abort();
  };
  await startWorker(settings, {
    say: (text) => log.info(text),
    defer: (step) => undo.unshift(step),
    signal,
    fail,
  }).catch(fail);
  if (!signal.aborted) {
    print("The worker is ready.");
    await once(signal, "abort");
    log.info("Finishing the work in hand and stopping…");
  }
  await undoAll(undo);
  process.exit(status);
}
