import { randomUUID } from "node:crypto";
import { AppError } from "../../base/errors";
import type { Index } from "../git/index-file";
import type { SandboxHost } from "../sandbox/host";
import { MB } from "../sandbox/limits";
import type { Sandbox } from "../sandbox/sandbox";
import { tarFor } from "../sandbox/snapshot";
import { listConfig, parseConfig } from "./config";
import { confinedCopy } from "./confined-copy";
import { MAX, TooLargeError } from "./limits";
import { Links } from "./links";
import { type Location, openRepository, type Workspace } from "./location";
import type { Refs } from "./plain-state";

/** The index and the settings each cost a process or two, so they are read only for a check that needs them. */
export type GitQuestion = { location: Location; index?: boolean; config?: boolean };

/** `index` is missing if it was not asked for, or Git cannot read it. `config` has the settings of every scope. */
export type GitAnswer = Refs & { index?: Index; config: Map<string, string> };

const TIMEOUT_MS = 60_000;
const MAX_LISTING_BYTES = 16 * MB;
const GIT_DIED = "128";

/** Reads the index through a tree, because a tree leaves out intent-to-add files and expands a sparse index. */
const INDEX = `if t=$(git write-tree --missing-ok);then printf 'read\\0';git ls-tree -rz --full-tree $t|head -c ${MAX_LISTING_BYTES}
  elif [[ $(git ls-files -u) ]];then printf 'conflicted\\0';fi;`;
const STASHES = `git rev-list -g -n ${MAX.refs + 1} refs/stash --;`;
const REFS = `git for-each-ref --count=${MAX.refs + 1} --format='%(objectname) %(refname)'`;
const HEAD = "git symbolic-ref -q HEAD||git rev-parse -q --verify HEAD";

/** Prints `PARTS` parts, each ended by `$cut`. */
function readingScript({ location, index }: GitQuestion): string {
  return `${openRepository(location)}${index ? INDEX : ""}printf $cut
${location.mayHaveStash ? STASHES : ""}printf $cut;${REFS};printf $cut$?$cut;${HEAD};printf $cut
`;
}
const PARTS = 5;

function split(output: Buffer, separator: string): Buffer[] {
  const parts: Buffer[] = [];
  for (let at = 0, end = output.indexOf(separator); end >= 0; end = output.indexOf(separator, at)) {
    parts.push(output.subarray(at, end));
    at = end + separator.length;
  }
  return parts;
}

function parseIndex(output: Buffer): Index | undefined {
  if (output.length > MAX_LISTING_BYTES) throw new TooLargeError("The staging area is too large to grade.");
  const [outcome, ...records] = output.toString("latin1").split("\0").slice(0, -1);
  const entries = records.map((record) => {
    const [, mode = "", id = "", path = ""] = /^(\d+) \w+ (\w+)\t(.*)$/s.exec(record) ?? [];
    return { mode, id, path };
  });
  return outcome ? { conflicted: outcome === "conflicted", entries: () => entries } : undefined;
}

function toAnswer(parts: Buffer[]): Omit<GitAnswer, "config"> | undefined {
  const [index = Buffer.alloc(0), stashList, listing, listed, head] = parts;
  if (String(listed) === GIT_DIED) return undefined;
  if (String(listed) !== "0") throw new AppError("unavailable", "Git could not list the refs.");
  const lines = [...String(listing).matchAll(/([0-9a-f]{40}) (refs\/[^\n]+)\n/g)];
  return {
    refs: new Map(lines.map(([, id = "", name = ""]) => [name, id])),
    head: String(head).trim(),
    stashes: String(stashList).match(/^[0-9a-f]{40}$/gm) ?? [],
    index: parseIndex(index),
  };
}

async function ask(
  sandbox: Sandbox,
  workspace: Workspace,
  questions: GitQuestion[],
): Promise<(GitAnswer | undefined)[]> {
  const copy = confinedCopy(workspace);
  const separator = randomUUID();
  const script = [
    `tar -xpof - || exit;cut=${separator}\n`,
    // Read all settings first, because opening a repository replaces its configuration.
    ...questions.map(({ location, config }) => `${config ? listConfig(location) : ""}printf $cut\n`),
    ...questions.map(readingScript),
  ].join("");
  const { status, stdout, stderr, truncated } = await sandbox.exec(script, {
    input: await tarFor(sandbox, copy),
    maxOutput: questions.length * (MAX.configBytes + 2 * MAX_LISTING_BYTES),
    timeoutMs: TIMEOUT_MS,
  });
  if (status !== 0) throw new AppError("unavailable", `The workspace could not be unpacked: ${stderr.trim()}`);
  if (truncated) throw new TooLargeError("The names of the repository's refs are too long to grade.");

  const parts = split(stdout, separator);
  const settings = parts.splice(0, questions.length);
  return questions.map(({ location: { folder } }, nth) => {
    const answer = toAnswer(parts.splice(0, PARTS));
    const at = { links: new Links(copy), folder, home: sandbox.home };
    return answer && { ...answer, config: parseConfig(settings[nth] ?? Buffer.alloc(0), at) };
  });
}

/**
 * Has real Git read repositories, whatever their storage format, on a copy in a throwaway sandbox. The answer is
 * undefined for a repository that Git does not accept.
 */
export async function askGit(
  host: SandboxHost,
  workspace: Workspace,
  questions: GitQuestion[],
): Promise<(GitAnswer | undefined)[]> {
  if (questions.length === 0) return [];
  return host.use((sandbox) => ask(sandbox, workspace, questions), host.limitsFor(workspace.snapshot));
}
