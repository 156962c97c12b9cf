import type { Values } from "../../../engine/content/values";

// Turns typed commands and written answers into a form that can be compared. See docs/reserving.md.

/**
 * `pairs` is each two neighbouring words. `chosen` is the words that the writer had a free choice of: not everyday Git,
 * and not given by the task.
 */
export type Transcript = { lines: string[]; pairs: Set<string>; chosen: Set<string> };

/** What a task gives to whoever does it: the names that its seed chose, and the words of its text. */
export type Given = { names: RegExp | undefined; keys: Map<string, string>; words: Set<string> };

const EVERYDAY = new Set(
  `git add commit push pull fetch status log show diff branch switch checkout merge rebase reset restore revert stash tag
  cherry-pick remote config clone init rm mv cd ls cat echo edit clear origin main head oneline graph all force continue
  abort hard soft amend no-edit force-with-lease interactive message staged cached stat list true id the a an and of to
  in for is it that with on`.split(/\s+/),
);

const LOOKS = [
  /^(ls|cat|less|more|head|tail|grep|find|tree|man|edit|vi|vim|nano|code)\b/,
  /^git (-c \S+ |--no-pager )*(status|log|show|diff|blame|grep|reflog|shortlog|describe|fsck|help|cherry|range-diff)( |$)/,
  /^git (ls-\w+|show-\w+|cat-file|rev-\w+|for-each-ref|merge-base|check-\w+|\S+ (list|show|status))( |$)/,
  /^git (branch|tag|remote|config)( (-[alnrv]+|--(list|all|verbose)))*$/,
  /^git (branch|tag|config) .*--(contains|list|get|merged|no-merged)\b/,
];

/** Words with a letter or a digit, without the punctuation around them. */
function plainWords(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{N}]+(?:[-_'][\p{L}\p{N}]+)*/gu) ?? [];
}

export function givenBy(texts: string[], values: Values = {}): Given {
  const keys = new Map(Object.entries(values).map(([key, value]) => [value.toLowerCase(), key]));
  const names = [...keys.keys()]
    .filter((value) => value.trim() !== "")
    .sort((a, b) => b.length - a.length)
    .map((value) => value.replace(/[.*+?^${}()|[\]\\]/g, "\\$&"));
  return {
    keys,
    names: names.length > 0 ? new RegExp(`(?<![\\w-])(?:${names.join("|")})(?![\\w-])`, "g") : undefined,
    words: new Set(texts.flatMap(plainWords)),
  };
}

/** Hides what differs between two people who type the same thing: their seed's names, commit ids, quotes and spaces. */
function normalise(line: string, { names, keys }: Given): string {
  const lower = line.toLowerCase();
  return (names ? lower.replace(names, (value) => `{${keys.get(value)}}`) : lower)
    .replace(/\b(?=[a-f]*\d)[0-9a-f]{7,64}\b/g, "{id}")
    .replace(/["']/g, "")
    .replace(/\s+/g, " ")
    .trim();
}

function transcriptOf(lines: string[], given: Given): Transcript {
  const pairs = new Set<string>();
  const chosen = new Set<string>();
  for (const line of lines) {
    const words = line.split(" ");
    for (const [at, word] of words.entries()) pairs.add(`${words[at - 1] ?? ""} ${word}`);
    for (const word of plainWords(line.replace(/\{\w+\}/g, " ")))
      if (word.length > 1 && !EVERYDAY.has(word) && !given.words.has(word)) chosen.add(word);
  }
  return { lines, pairs, chosen };
}

/** Comments are left out, and so are the server's own labels, such as "(a rewind)". */
export function readCommands(script: string, given: Given): Transcript {
  const lines = script
    .replaceAll("\\\n", " ")
    .split(/\n|&&|\|\| true|; /)
    .map((line) => normalise(line, given))
    .filter((line) => !/^($|#|\(a (push|rewind)|clear$)/.test(line));
  return transcriptOf(lines, given);
}

export function readProse(text: string, given: Given): Transcript {
  return transcriptOf([plainWords(text).join(" ")], given);
}

/** Whether a command shows something, and changes nothing. */
export function isLooking(line: string): boolean {
  return !/(^| )>/.test(line) && LOOKS.some((pattern) => pattern.test(line));
}

export function inBoth<T>(a: Set<T>, b: Set<T>): number {
  let shared = 0;
  for (const each of a) if (b.has(each)) shared++;
  return shared;
}
