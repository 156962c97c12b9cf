import { once } from "node:events";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { AppError } from "../errors";
import { hashFiles } from "../hash-files";
import { INSTALLED, ROOT } from "../paths";
import { bundleCli } from "./bundle-cli";
import { takeLock } from "./lock";
import { spawnSupervised } from "./spawn-supervised";

const SOURCE_FOLDERS = ["app", "db", "lib"];
const SOURCE_FILES = ["next.config.js", "postcss.config.js", "tsconfig.json", "package-lock.json"];
const STAMP = path.join(ROOT, ".next", "gitproof-sources");
const OTHER_BUILD_MS = 10 * 60_000;

export const REBUILD = INSTALLED ? "run npm pack in a checkout, and install the file that it makes" : "npm start";

/**
 * Next salts the ids of server actions with this key. With a random key, a form served by another replica's build, or
 * before an upgrade, would fail. The key need not be secret: it encrypts only what inline actions close over, and the
 * app has no inline actions.
 */
const SAME_EVERYWHERE = { NEXT_SERVER_ACTIONS_ENCRYPTION_KEY: Buffer.alloc(32, "gitproof").toString("base64") };

/** Git does not track empty folders, so replicas that each built the same commit could differ in those. */
const sourcesId = (): string => hashFiles(ROOT, [...SOURCE_FILES, ...SOURCE_FOLDERS], { emptyFolders: false });

export function isBuilt(): boolean {
  return fs.existsSync(STAMP) && (INSTALLED || fs.readFileSync(STAMP, "utf8") === sourcesId());
}

async function build(signal: AbortSignal | undefined): Promise<void> {
  const sources = sourcesId();
  fs.rmSync(STAMP, { force: true });
  const next = createRequire(import.meta.url).resolve("next/dist/bin/next");
  // Webpack, because a Turbopack build depends on links that `npm pack` drops.
  const { child, stop } = spawnSupervised([process.execPath, next, "build", "--webpack"], {
    cwd: ROOT,
    env: {
      ...process.env,
      ...SAME_EVERYWHERE,
      GITPROOF_BUILD_ID: sources.slice(0, 20),
      NODE_ENV: "production",
      NEXT_TELEMETRY_DISABLED: "1",
    },
    output: 2,
    kill: "group",
  });
  signal?.addEventListener("abort", stop);
  const [status] = await once(child, "exit");
  if (status !== 0) throw new AppError("unavailable", "The build failed. Its output is above.");
  await bundleCli();
  fs.writeFileSync(STAMP, sources);
}

export async function ensureBuilt(say: (text: string) => void, signal?: AbortSignal): Promise<void> {
  if (isBuilt()) return;
  if (INSTALLED)
    throw new AppError("unavailable", `This package was made without its web app. To fix that, ${REBUILD}.`);
  say("Building the web app, which takes a minute or so…");
  const lock = await takeLock(path.join(ROOT, "node_modules", ".gitproof-build"), OTHER_BUILD_MS, signal);
  if ("holder" in lock)
    throw new AppError("conflict", `Process ${lock.holder} is still building. Try again when it has ended.`);
  try {
    if (!isBuilt()) await build(signal);
  } finally {
    lock.release();
  }
}
