import type { ReactElement } from "react";
import { Badge } from "@/app/_ui/page-parts";
import type { Visibility } from "@/lib/engine/content/reserved";
import type { BuilderChoices } from "./choices";

const LABELS = {
  public: {
    name: "Public",
    tone: "warn",
    meaning: "Anyone who can practise on this instance can see its answer.",
  },
  reserved: {
    name: "Reserved",
    tone: "plain",
    meaning: "Taken out of practice here. A built-in item's answer is still in Gitproof's public source.",
  },
  private: {
    name: "Private",
    tone: "accent",
    meaning: "From a pack that is only for assessments. Its answer is not in practice, or in Gitproof's source.",
  },
} as const;

export const VISIBILITIES = Object.keys(LABELS) as Visibility[];

export function VisibilityBadge({ visibility }: { visibility: Visibility }): ReactElement {
  return <Badge tone={LABELS[visibility].tone}>{LABELS[visibility].name}</Badge>;
}

/** Says what each label means, and how many such items the organisation has. */
export function VisibilityKey({ choices: { entries, withheld } }: { choices: BuilderChoices }): ReactElement {
  return (
    <dl aria-label="Who can look up an answer" className="card grid gap-x-6 gap-y-3 p-3 text-xs sm:grid-cols-3">
      {VISIBILITIES.map((visibility) => (
        <div key={visibility} className="grid content-start gap-1.5">
          <dt className="flex items-center gap-2 text-muted tabular-nums">
            <VisibilityBadge visibility={visibility} />
            {`${entries.filter((entry) => entry.visibility === visibility).length} to choose from`}
          </dt>
          <dd className="leading-normal text-muted">
            {LABELS[visibility].meaning}
            {visibility === "reserved" && withheld && " Ask the administrator to let this organisation use them."}
          </dd>
        </div>
      ))}
    </dl>
  );
}
