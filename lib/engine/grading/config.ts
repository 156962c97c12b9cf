import { SANDBOX_HOME } from "../sandbox/bubblewrap";
import { megabytes } from "../sandbox/limits";
import { quote } from "../sandbox/shell-files";
import { MAX, TooLargeError } from "./limits";
import type { Links } from "./links";
import type { Location } from "./location";

const CPU_SECONDS = 1;

/**
 * A shell line that prints the effective settings, and then Git's exit status. It limits processor time, because a few
 * files that include each other can expand to billions of settings, and Git reads them all before it prints any.
 */
export function listConfig({ folder }: Location): string {
  const list = `git -C ${quote(`./${folder}`)} config --list -z --show-scope --show-origin`;
  return `{ ulimit -t ${CPU_SECONDS}; exec ${list}; }|head -c ${MAX.configBytes};printf '\\0%s' $PIPESTATUS\n`;
}

/** Ignores settings included from a file outside the snapshot. `home` is where the snapshot was unpacked. */
export function parseConfig(output: Buffer, at: { links: Links; folder: string; home: string }): Map<string, string> {
  const fields = output.toString().split("\0");
  const killed = Number(fields.pop()) > 128;
  if (killed || output.length > MAX.configBytes)
    throw new TooLargeError(
      `Git's settings and their includes are more than ${megabytes(MAX.configBytes)}, which is too much to grade.`,
    );
  const config = new Map<string, string>();
  for (let n = 0; n + 3 < fields.length; n += 3) {
    const [scope, origin = "", entry = ""] = fields.slice(n, n + 3);
    const file = origin.slice("file:".length).replace(at.home, SANDBOX_HOME);
    if (scope !== "system" && !at.links.has(at.folder, file)) continue;
    const [key = "", value = "true"] = entry.split(/\n(.*)/s);
    config.set(key, value.replaceAll(at.home, SANDBOX_HOME));
  }
  return config;
}
