import { LOCAL } from "../content/checks/fields";
import { MAX_TEXT } from "./graph-limits";
import type { GraphLabel, Tips } from "./graph-types";

const LOCAL_KINDS: Record<string, GraphLabel["kind"] | undefined> = {
  heads: "branch",
  tags: "tag",
  remotes: "tracking",
};

function labelOf(repository: string, ref: string): GraphLabel | undefined {
  const [, namespace = "", ...rest] = ref.split("/");
  const name = rest.join("/").slice(0, MAX_TEXT);
  if (repository !== LOCAL)
    return { kind: "remote", name: `${namespace === "heads" ? name : ref.slice(5, MAX_TEXT)} on ${repository}` };
  const kind = LOCAL_KINDS[namespace];
  if (ref === "refs/stash" || (kind === "tracking" && name.endsWith("/HEAD"))) return undefined;
  // The refs of a bisect or a replacement have a whole commit id in their names.
  return kind ? { kind, name } : { kind: "other", name: ref.slice(5, MAX_TEXT).replace(/(\w{7})[0-9a-f]{33}$/, "$1") };
}

/** The labels of each commit. */
export function labelsOf(repositories: Map<string, Tips>): Map<string, GraphLabel[]> {
  const labels = new Map<string, GraphLabel[]>();
  const localIds = new Map(repositories.get(LOCAL)?.refs.map(({ name, id }) => [name, id]));
  for (const [where, { refs, stashes }] of repositories) {
    for (const [nth, id] of stashes.entries()) labels.set(id, [{ kind: "other", name: `stash@{${nth}}` }]);
    for (const { name, id, commit } of refs) {
      // Label a remote's tag only if it differs from the local tag.
      const isTag = where !== LOCAL && name.startsWith("refs/tags/");
      if (isTag && localIds.get(name) === id) continue;
      const label = name === "HEAD" ? { kind: "head" as const, name } : labelOf(where, name);
      if (!label) continue;
      if (!labels.has(commit)) labels.set(commit, []);
      labels.get(commit)?.push(label);
    }
  }
  return labels;
}

export function tipIds(tips: Tips | undefined): string[] {
  return tips ? [...tips.stashes, ...tips.refs.map(({ commit }) => commit)] : [];
}

/** The branch that `HEAD` names, unless it is detached. */
export function branchOf(head: string | undefined): string | undefined {
  return /^refs\/heads\/(.+)/.exec(head ?? "")?.[1]?.slice(0, MAX_TEXT);
}
