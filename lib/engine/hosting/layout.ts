import { type Archive, checkFileCount, fileIn } from "../sandbox/archive";
import type { Snapshot } from "../sandbox/snapshot";

// An incident's Git server is part of each snapshot, so that a save, a rewind and a backup cover it. That part is never
// unpacked in the learner's sandbox, and never read from it.

/** Holds the server's repositories, each as `NAME.git`. */
export const SERVER_FOLDER = "gitproof-server";
/** The server's scripts and the values that they use. No learner may see these. */
const PRIVATE = `${SERVER_FOLDER}/private`;
export const MESSAGES_FILE = `${SERVER_FOLDER}/messages`;

/** Something that a colleague or the server said. `text` is plain, with `code` in backticks. */
export type Message = { from: string; text: string };

type Parts = { learner: Snapshot; server: Archive };

const parts = new WeakMap<Snapshot, Parts>();
const lastJoined = new WeakMap<Snapshot, { server: Archive; whole: Snapshot }>();

const printable = (text: string): string => text.replace(/(?![\n\t])\p{Cc}/gu, "");

export function isOnServer(name: string): boolean {
  return name.startsWith(SERVER_FOLDER) && (name.length === SERVER_FOLDER.length || name[SERVER_FOLDER.length] === "/");
}

export function isHosted(snapshot: Snapshot): boolean {
  return snapshot.has(`${PRIVATE}/values.sh`);
}

function partsOf(snapshot: Snapshot): Parts {
  const known = parts.get(snapshot);
  if (known) return known;
  const entries = [...snapshot];
  const server = new Map(entries.filter(([name]) => isOnServer(name)));
  const learner = server.size === 0 ? snapshot : new Map(entries.filter(([name]) => !isOnServer(name)));
  parts.set(snapshot, { learner, server });
  return { learner, server };
}

/** What the learner's sandbox has, and all that may be shown to them as files. The same object each time. */
export function learnerPart(snapshot: Snapshot): Snapshot {
  return isHosted(snapshot) ? partsOf(snapshot).learner : snapshot;
}

export function serverPart(snapshot: Snapshot): Archive {
  return partsOf(snapshot).server;
}

/** Whatever the learner has put under the server's name is left out. The same parts give the same object. */
export function joinParts(files: Snapshot, server: Archive): Snapshot {
  const known = lastJoined.get(files);
  if (known?.server === server) return known.whole;
  const { learner } = partsOf(files);
  const whole = new Map([...learner, ...server]);
  // The whole is stored and unpacked as one.
  checkFileCount(whole.size);
  parts.set(whole, { learner, server });
  lastJoined.set(files, { server, whole });
  return whole;
}

/** The learner's files and the server's repositories, for Git to read. */
export function withoutServerScripts(snapshot: Snapshot): Snapshot {
  if (!isHosted(snapshot)) return snapshot;
  return new Map([...snapshot].filter(([name]) => name !== PRIVATE && !name.startsWith(`${PRIVATE}/`)));
}

/**
 * The learner's files and the server's repositories in these `folders`, for an export. That there is another
 * repository, or a hook, can give the fault away.
 */
export function exportedPart(snapshot: Snapshot, folders: string[]): Snapshot {
  const isKept = (name: string): boolean =>
    !isOnServer(name) ||
    name === SERVER_FOLDER ||
    folders.some((folder) => `${name}/`.startsWith(`${folder}/`) && !name.startsWith(`${folder}/hooks/`));
  return new Map([...snapshot].filter(([name]) => isKept(name)));
}

/** Oldest first. A message can quote what the learner pushed, so control characters are left out. */
export function messagesIn(snapshot: Snapshot): Message[] {
  const fields = (fileIn(snapshot, MESSAGES_FILE) ?? "").toString().matchAll(/([^\0]*)\0([^\0]*)\0/g);
  return [...fields].map(([, from = "", text = ""]) => ({ from: printable(from), text: printable(text) }));
}

export function hasHappened(snapshot: Snapshot, event: string): boolean {
  return snapshot.has(`${PRIVATE}/happened/${event}`);
}
