import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { connect, type Db } from "../../../db/client";
import { ROOT } from "../../base/paths";
import { readSettings, type Settings } from "../../base/settings";
import { freePort } from "../../base/system/ports";
import { spawnSupervised } from "../../base/system/spawn-supervised";
import type { SandboxHost } from "../../engine/sandbox/host";
import { openHost } from "../../engine/sandbox/open-host";
import { randomToken } from "../../people/auth/secrets";
import { startEmbeddedPostgres } from "../postgres/embedded";
import { type Size, writeLargePack } from "./large-scenario";

/** A production server, with direct access to its database for set-up. `folder` is for temporary files. */
export type Instance = { url: string; db: Db; host: SandboxHost; settings: Settings; folder: string };

/** In milliseconds. */
export type Ratio = { measured: number; against: number };

export type Share = { part: number; of: number };

/** What one part of the benchmark found. */
export type Figures = {
  ratios?: Record<string, Ratio>;
  milliseconds?: Record<string, number>;
  bytes?: Record<string, number>;
  shares?: Record<string, Share>;
  /** What a reader should know, such as why a figure is missing. */
  notes?: string[];
};

/** `large` has the sizes of the large scenarios to offer. Aborting `signal` gives up on the work, and cleans up. */
type Options = { large?: Size[]; signal?: AbortSignal };

/** All learners come from one address, and the largest crowd is above the default number of terminals. */
const ROOM_FOR_CROWDS = { MAX_TERMINALS: "1000", REQUESTS_PER_SECOND: "100000" };
const LOG_TAIL = 4000;

export async function untilAnswers(url: string, name: string): Promise<void> {
  for (let tries = 0; tries < 600; tries++) {
    if ((await fetch(url).catch(() => undefined))?.ok) return;
    await sleep(100);
  }
  throw new Error(`${name} did not start.`);
}

export async function untilAborted(signal: AbortSignal): Promise<never> {
  if (!signal.aborted) await once(signal, "abort");
  throw new Error("The benchmark was stopped.");
}

async function withServer<T>(
  { folder, databaseUrl }: { folder: string; databaseUrl: string },
  work: (instance: Instance) => Promise<T>,
  { large = [], signal = new AbortController().signal }: Options,
): Promise<T> {
  const pack = path.join(folder, "pack");
  if (large.length > 0) writeLargePack(pack, large);
  const env = {
    ...ROOM_FOR_CROWDS,
    PORT: String(await freePort()),
    DATABASE_URL: databaseUrl,
    DATA_DIR: path.join(folder, "data"),
    AUTH_SECRET: randomToken(),
    ISOLATION: "on",
    PACKS: large.length > 0 ? pack : "",
  };
  const log = path.join(folder, "server.log");
  const server = spawnSupervised([process.execPath, path.join(ROOT, "bin", "gitproof.js"), "serve"], {
    env: { ...process.env, ...env },
    output: fs.openSync(log, "w"),
    kill: "interrupt",
  });
  const { db, close } = connect(databaseUrl);
  const run = async (): Promise<T> => {
    const url = `http://127.0.0.1:${env.PORT}`;
    const settings = readSettings({ ...env, CGROUPS: "off" });
    await untilAnswers(`${url}/api/health`, "The server");
    return work({ url, db, settings, folder, host: await openHost(settings) });
  };
  try {
    return await Promise.race([run(), untilAborted(signal)]);
  } catch (error) {
    if (!signal.aborted) process.stderr.write(fs.readFileSync(log, "utf8").slice(-LOG_TAIL));
    throw error;
  } finally {
    await Promise.all([close(), server.stop()]);
  }
}

/** Gives `work` a server of its own, on an empty database. */
export async function withInstance<T>(work: (instance: Instance) => Promise<T>, options: Options = {}): Promise<T> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "gitproof-bench-"));
  try {
    const postgres = await startEmbeddedPostgres(folder);
    return await withServer({ folder, databaseUrl: postgres.url }, work, options).finally(postgres.stop);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
