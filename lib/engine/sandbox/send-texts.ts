import type { Entry } from "./archive";
import type { Sandbox } from "./sandbox";
import { writeArchive } from "./write-tar";

/**
 * Writes files below `$TMPDIR` or `$GITPROOF_RUN`, and then runs `after` there. They go as input, because a sandbox reads
 * a script one byte at a time.
 */
export async function sendTexts(
  sandbox: Sandbox,
  texts: Iterable<[name: string, text: string]>,
  { below, after = "" }: { below: "TMPDIR" | "GITPROOF_RUN"; after?: string },
): Promise<void> {
  const files = [...texts].map(([name, text]): [string, Entry] => [
    name,
    { type: "file", mode: 0o644, data: Buffer.from(text) },
  ]);
  const input = writeArchive(new Map(files));
  const { status, stderr } = await sandbox.exec(`cd "$${below}" && tar -xf - || exit;${after}`, { input });
  if (status !== 0) throw new Error(`Files could not be sent to a sandbox: ${stderr}`);
}
