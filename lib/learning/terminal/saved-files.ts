import { z } from "zod";
import type { Db } from "../../../db/client";
import { AppError } from "../../base/errors";
import { KeyedMutex } from "../../base/keyed-mutex";
import {
  type Changes,
  type FileContent,
  type FolderListing,
  listFolder,
  readChanges,
  readFile,
} from "../../engine/pictures/working-folder";
import { MAX_PATH } from "../../engine/sandbox/archive";
import type { SandboxHost } from "../../engine/sandbox/host";
import { type OwnedAttemptRef, ownAttempt } from "../attempts/attempts";
import { latestSnapshot } from "../attempts/snapshots";
import { loadVariant } from "../attempts/variants";

const pathSchema = z
  .string()
  .min(1)
  .max(MAX_PATH)
  .refine((path) => !path.includes("\0"), "That is not a path.");

export const filesRequestSchema = z.discriminatedUnion("show", [
  z.object({ show: z.literal("tree") }),
  z.object({ show: z.literal("file"), path: pathSchema }),
  /** With no path, those of every file. */
  z.object({ show: z.literal("changes"), path: pathSchema.optional() }),
]);

export type FilesRequest = z.infer<typeof filesRequestSchema>;
export type FilesReplies = { tree: FolderListing; file: FileContent; changes: Changes };

type Options = OwnedAttemptRef & { request: FilesRequest; signal?: AbortSignal };

/** One person's diffs take one sandbox at a time, however many they ask for. */
const diffing = new KeyedMutex();

/** Reads the working folder in an attempt's newest snapshot. `signal` aborts when the page no longer wants the answer. */
export async function savedFiles(
  db: Db,
  host: SandboxHost,
  { request, signal, ...own }: Options,
): Promise<FilesReplies[keyof FilesReplies]> {
  const attempt = await ownAttempt(db, own);
  const { definition, start } = await loadVariant(db, attempt.variantId);
  const snapshot = (await latestSnapshot(db, attempt.id))?.data ?? start;
  if (request.show === "tree") return listFolder(definition, snapshot);
  if (request.show === "file") return readFile(definition, snapshot, request.path);

  const asked = { definition, snapshot, path: request.path };
  const changes = await diffing.run(own.userId, async () =>
    signal?.aborted ? undefined : host.background.use((sandbox) => readChanges(sandbox, asked), host.limitsFor(start)),
  );
  if (!changes) throw new AppError("conflict", "Git cannot read the changes here. Try `git status` in the terminal.");
  return changes;
}
