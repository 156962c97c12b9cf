import { SANDBOX_HOME } from "../sandbox/bubblewrap";
import { megabytes } from "../sandbox/limits";
import { quote } from "../sandbox/shell-files";
import { MAX, TooLargeError } from "./limits";
import type { Links } from "./links";
import type { Location } from "./location";

/** A shell line that lists the settings in force. A few files that include each other can list billions. */
export function listConfig({ folder }: Location): string {
  return `git -C ${quote(`./${folder}`)} config --list -z --show-scope --show-origin | head -c ${MAX.configBytes + 1}\n`;
}

/** Leaves out what was included from a file outside the snapshot. `home` is where that was unpacked. */
export function parseConfig(output: Buffer, at: { links: Links; folder: string; home: string }): Map<string, string> {
  if (output.length > MAX.configBytes)
    throw new TooLargeError(
      `Git's settings come to more than ${megabytes(MAX.configBytes)}, which is too much to grade.`,
    );
  const config = new Map<string, string>();
  const fields = output.toString().split("\0");
  for (let n = 0; n + 3 < fields.length; n += 3) {
    const [scope, origin = "", entry = ""] = fields.slice(n, n + 3);
    const file = origin.slice("file:".length).replace(at.home, SANDBOX_HOME);
    if (scope !== "system" && !at.links.has(at.folder, file)) continue;
    const [key = "", value = "true"] = entry.split(/\n(.*)/s);
    config.set(key, value);
  }
  return config;
}
