import { createHash } from "node:crypto";
import type { Definition } from "../content/scenario";
import { MESSAGES_FILE, SERVER_FOLDER } from "../hosting/layout";
import { type Archive, fileIn } from "../sandbox/archive";
import { quote, shellFile } from "../sandbox/shell-files";
import type { Snapshot } from "../sandbox/snapshot";

// Each remote logs its ref updates with a hook. A reflog would not do: it goes with a deleted ref, keeps old objects
// alive, and would give away the answer where a story depends on the server having none.

const LOG = "ref-updates.log";
const LINE = /^(\d+) ([0-9a-f]{40}) ([0-9a-f]{40}) (refs\/\S+)$/;
/** An incident's server numbers the pushes, and gives this number to what its own events do. */
const EVENT = "0";
const NO_OBJECT = "0".repeat(40);

/** `from` is undefined if the ref is new, or if Git was not told what to expect. `to` is undefined for a deletion. */
export type RefUpdate = { ref: string; from?: string; to?: string; byEvent?: true };

/** Shell lines that start the log in each remote, except one whose author has a use of their own for the hook. */
export function startRefLogs({ folder, repositories }: Definition): string {
  const named = Object.values(repositories).map(quote).join(" ");
  return `for remote in remotes/* ${SERVER_FOLDER}/*.git ${named}; do
    hook=$remote/hooks/reference-transaction
    [[ $remote != ${quote(folder)} && -f $remote/HEAD && -d $remote/objects && ! -e $hook ]] || continue
    [[ $(<"$remote/config") != *[hH]ooks[pP]ath* ]] || continue
    [[ -d $remote/hooks ]] || mkdir "$remote/hooks"
    printf %s ${quote(shellFile("findings/reference-transaction.sh"))} >"$hook" && chmod +x "$hook" && : >"$remote/${LOG}"
  done 2>/dev/null\n`;
}

export function refLogOf(archive: Archive, folder: string): Buffer | undefined {
  return fileIn(archive, `${folder}/${LOG}`);
}

/** Groups a log's lines by the process that wrote them, so that a push of several refs is judged as a whole. */
export function parsePushes(log: Buffer): RefUpdate[][] {
  const pushes: RefUpdate[][] = [];
  let lastProcess: string | undefined;
  for (const line of log.toString().split("\n")) {
    const [, process, from, to, ref] = LINE.exec(line) ?? [];
    if (!ref) continue;
    if (process !== lastProcess || pushes.at(-1)?.some((update) => update.ref === ref)) pushes.push([]);
    lastProcess = process;
    const ids = { from: from === NO_OBJECT ? undefined : from, to: to === NO_OBJECT ? undefined : to };
    pushes.at(-1)?.push({ ref, ...ids, ...(process === EVENT && { byEvent: true }) });
  }
  return pushes;
}

/** Changes whenever a remote's log does, or an incident's messages. It is null while no log has a line. */
export function refLogDigest(snapshot: Snapshot): string | null {
  const logs: Buffer[] = [];
  const suffix = `/${LOG}`;
  for (const name of snapshot.keys()) {
    const log = name.endsWith(suffix) || name === MESSAGES_FILE ? fileIn(snapshot, name) : undefined;
    if (log?.length) logs.push(log);
  }
  const hash = createHash("sha1");
  // Sorted, because the order of files in a snapshot differs from one sandbox to the next.
  for (const log of logs.sort(Buffer.compare)) hash.update(log);
  return logs.length > 0 ? hash.digest("hex") : null;
}
