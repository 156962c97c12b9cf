import { LOCAL } from "../content/checks/fields";
import { OPERATION_FILES, type Operation } from "../grading/location";
import type { FileVersions, VersionNumbers } from "./areas";
import { assembleGraph } from "./graph";
import type { Commits, Graph, KnownCommit, Tips } from "./graph-types";

/** The repository that the shell is in, at one moment. Outside a repository there is only the folder's `listing`. */
export type Picture = {
  folder: string;
  listing?: string[];
  graph?: Graph;
  files?: FileVersions[];
  operation?: Operation;
};

/** What `walk.sh` recorded, in order. */
export type Recorded = { kind: string; text: string }[];

const MAX_LISTED = 30;

const linesIn = (text: string | undefined): string[] => text?.split("\n").filter(Boolean) ?? [];

/** Reads `git show-ref --dereference`, where a line that ends in `^{}` gives the commit of the tag above it. */
function parseRefs(text: string): Tips["refs"] {
  const ids = new Map(linesIn(text).map((line) => [line.slice(line.indexOf(" ") + 1), line.split(" ")[0] ?? ""]));
  return [...ids]
    .filter(([name]) => !name.endsWith("^{}"))
    .map(([name, id]) => ({ name, id, commit: ids.get(`${name}^{}`) ?? id }));
}

function parseCommit(line: string): KnownCommit {
  const [id = "", parents = "", time, name = "", ...subject] = line.split("\t");
  const parent = parents.split(" ").filter(Boolean);
  return { id, parent, subject: subject.join(" "), author: { name }, committer: { timestamp: Number(time) || 0 } };
}

function graphOf(records: Recorded, head: string, stashes: string[]): Graph {
  const commits = new Map<string, Commits>();
  const tips = new Map<string, Tips>();
  let where = LOCAL;
  for (const { kind, text } of records) {
    if (kind === "repository") where = text;
    if (kind === "commits")
      commits.set(
        where,
        new Map(
          linesIn(text)
            .map(parseCommit)
            .map((commit) => [commit.id, commit]),
        ),
      );
    if (kind !== "refs") continue;
    const refs = parseRefs(text);
    const branches = refs.filter(({ name }) => /^refs\/(heads|tags)\//.test(name));
    tips.set(where, where === LOCAL ? { refs, stashes } : { refs: branches, stashes: [] });
  }
  return assembleGraph(commits, tips, head);
}

export function readPicture(records: Recorded, versions: VersionNumbers): Picture {
  const text = (kind: string): string | undefined => records.find((record) => record.kind === kind)?.text;
  const lines = (kind: string): string[] => linesIn(text(kind));
  const folder = text("folder") ?? "~";
  const head = text("head");
  if (head === undefined) return { folder, listing: lines("listing").slice(0, MAX_LISTED) };
  const listings = {
    earlier: lines("earlier"),
    committed: lines("committed"),
    staged: lines("staged"),
    sparse: lines("sparse"),
    files: lines("files"),
    hashes: lines("hashes"),
  };
  return {
    folder,
    graph: graphOf(records, head, lines("stashes")),
    files: text("staged") === undefined ? undefined : versions.read(listings),
    operation: OPERATION_FILES.find(([file]) => lines("state").includes(file))?.[1],
  };
}
