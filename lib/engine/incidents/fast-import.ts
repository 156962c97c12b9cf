import { createHash } from "node:crypto";
import type { Commit, History, Tag } from "./history";

const MINUTE = 60;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const WORKING_HOURS = { from: 9 * HOUR, to: 18 * HOUR };
/** The least gap leaves a fault room for commits of its own. */
const GAP = { least: 4 * MINUTE, spread: 130 * MINUTE };
/** The clock of every set-up script begins here too. */
const FIRST_DATE = 1_741_000_000;

/** The same address as the helper `as` gives. */
function identity(name: string, time: number): string {
  const user = name.split(" ")[0]?.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  return `${name} <${user}@example.com> ${time} +0000`;
}

function data(text: string): string {
  return `data ${Buffer.byteLength(text)}\n${text}\n`;
}

/** The times differ with the seed, and so does every commit id. */
function timeAfter(last: number, { notBefore }: Commit | Tag, salt: string): number {
  const gap = GAP.least + (createHash("sha1").update(salt).digest().readUInt32BE() % GAP.spread);
  let time = Math.max(last, notBefore || FIRST_DATE) + gap;
  if (time % DAY > WORKING_HOURS.to) time += DAY - WORKING_HOURS.to + WORKING_HOURS.from;
  while ([0, 6].includes(new Date(time * 1000).getUTCDay())) time += DAY;
  return time;
}

function fileCommands({ files, parents: [parent] }: Commit): string {
  const gone = [...(parent?.files.keys() ?? [])].filter((path) => !files.has(path)).map((path) => `D ${path}\n`);
  const changed = [...files]
    .filter(([path, file]) => parent?.files.get(path) !== file)
    .map(([path, { text, executable }]) => `M ${executable ? 755 : 644} inline ${path}\n${data(text)}`);
  return [...gone, ...changed].join("");
}

/** The input from which `git fast-import` builds a history. The window is `refs/window`. */
export function fastImportStream({ entries, branches, window }: History, seed: number): string {
  const marks = new Map(entries.map((entry, index) => [entry, `:${index + 1}`]));
  const written = new Map<Commit | Tag, number>();
  let time = 0;
  const objects = entries.map((entry, index) => {
    time = timeAfter(time, entry, `${seed} ${index}`);
    // A copy keeps its author's date, as it does with `git cherry-pick`.
    const authorTime = (entry.is === "commit" && entry.copyOf && written.get(entry.copyOf)) || time;
    written.set(entry, authorTime);
    const author = identity(entry.author, authorTime);
    if (entry.is === "tag")
      return `tag ${entry.name}\nfrom ${marks.get(entry.commit)}\ntagger ${author}\n${data(entry.message)}`;
    const parents = entry.parents.map((parent, nth) => `${nth === 0 ? "from" : "merge"} ${marks.get(parent)}\n`);
    const header = `commit refs/window\nmark ${marks.get(entry)}\nauthor ${author}\ncommitter ${identity(entry.committer, time)}\n`;
    return `${header}${data(entry.message)}${parents.join("")}${fileCommands(entry)}\n`;
  });
  const refs = [...branches].map(([name, tip]) => `reset refs/heads/${name}\nfrom ${marks.get(tip)}\n\n`);
  return [...objects, ...refs, `reset refs/window\nfrom ${marks.get(window)}\n\n`].join("");
}
