import type { ReactElement } from "react";
import { Lines } from "@/app/_ui/lines";
import { Lead } from "@/app/_ui/markdown";
import { asTyped } from "@/lib/engine/content/as-typed";
import type { Solution } from "@/lib/engine/content/scenario-parts";

/** The comment on a solution's first line. */
function Approach({ script }: Solution): ReactElement {
  return <Lead>{(script.split("\n", 1)[0] ?? "").replace(/^# /, "")}</Lead>;
}

function Commands({ script }: Solution): ReactElement {
  return (
    <pre translate="no" className="p-2.5 text-xs">
      <Lines
        text={asTyped(script.trimEnd().split("\n").slice(1).join("\n"))}
        styleOf={(line) => `pl-4 -indent-4 ${/^\s*# /.test(line) ? "text-muted" : ""}`}
      />
    </pre>
  );
}

export function ModelSolution(solution: Solution): ReactElement {
  return (
    <div className="grid grid-cols-1 gap-1.5">
      <h3 className="text-[13.5px] font-medium">
        <Approach {...solution} />
      </h3>
      <Commands {...solution} />
    </div>
  );
}

export function FoldedSolutions({ solutions }: { solutions: Solution[] }): ReactElement[] {
  return solutions.map((solution) => (
    <details key={solution.name} className="text-[13.5px]">
      <summary className="py-0.5">
        <Approach {...solution} />
      </summary>
      <div className="mt-1">
        <Commands {...solution} />
      </div>
    </details>
  ));
}

/** A scenario of a private pack may not say which of its solutions is the usual one. */
export function leadingTitle({ usual }: { usual?: string }): string {
  return usual ? "The usual solution" : "A model solution";
}
