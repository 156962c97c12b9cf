import type { Fold, GraphCommit, GraphLabel } from "@/lib/engine/pictures/graph-types";

export const LABEL_STYLES: Record<GraphLabel["kind"], string> = {
  head: "border-ink bg-ink text-page",
  branch: "border-accent/50 bg-accent/10 text-accent",
  tag: "rounded-r-full border-warn/50 bg-warn/10 text-warn",
  tracking: "border-edge text-muted",
  remote: "border-dashed border-good/70 text-good",
  other: "border-edge text-muted",
};

export const LABEL_WORDS: Record<GraphLabel["kind"], string> = {
  head: "checked out as",
  branch: "branch",
  tag: "tag",
  tracking: "remote-tracking branch",
  remote: "on the remote:",
  other: "ref",
};

export const REACH_STYLES: Record<GraphCommit["reach"], string> = {
  local: "stroke-accent",
  remote: "stroke-good",
  lost: "stroke-edge",
};
const REACH_WORDS: Record<GraphCommit["reach"], string> = {
  local: "",
  remote: "Only on a remote.",
  lost: "No ref reaches it.",
};

export function describeCommit({ parents, labels, reach }: GraphCommit): string {
  const from = parents.length > 0 ? `Child of ${parents.map((id) => id.slice(0, 7)).join(" and ")}.` : "A root commit.";
  return [from, ...labels.map(({ kind, name }) => `${LABEL_WORDS[kind]} ${name}.`), REACH_WORDS[reach]].join(" ");
}

export const formatCount = (n: number): string => n.toLocaleString("en");

export const counted = (n: number, noun: string): string => `${formatCount(n)} ${noun}${n === 1 ? "" : "s"}`;

/** What a fold holds that someone would not want to overlook. */
export function foldContents({ refs, lost, remote, unpushed }: Fold): string {
  return [
    lost && `${formatCount(lost)} lost`,
    unpushed && `${formatCount(unpushed)} not pushed`,
    remote && `${formatCount(remote)} only on a remote`,
    refs && counted(refs, "ref"),
  ]
    .filter(Boolean)
    .join(", ");
}
