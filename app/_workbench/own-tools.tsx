import type { ReactNode } from "react";
import { site } from "@/app/_server/context";
import { CopyField } from "@/app/_ui/copy";
import { list } from "@/lib/base/wording";
import type { Definition } from "@/lib/engine/content/scenario";
import type { Attempt } from "@/lib/learning/attempts/attempts";
import { cloneUrl } from "@/lib/learning/git-http/own-tools";

export async function OwnTools({
  attempt,
  definition,
}: {
  attempt: Attempt;
  definition: Definition;
}): Promise<ReactNode> {
  if (!definition.ownTools) return null;
  const { tools, git } = definition.requires;
  const needs = [...(git ? [`Git ${git} or later`] : []), ...tools];
  return (
    <section className="mt-1 grid grid-cols-1 gap-2">
      <h2 className="eyebrow">Or use your own Git</h2>
      <CopyField label="The command to clone it" text={`git clone ${cloneUrl((await site()).origin, attempt)}`} />
      <p className="text-xs leading-normal text-muted">
        {attempt.sittingId
          ? "Push before the time is up: only what is pushed counts."
          : "Push, and the verdict comes back in Git's output."}{" "}
        {definition.incident && "Write your closing note on this page. "}
        The address is only for you. {needs.length > 0 && `You may need ${list(needs)}.`}
      </p>
    </section>
  );
}
