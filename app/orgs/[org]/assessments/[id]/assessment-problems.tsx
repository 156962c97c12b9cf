import type { ReactElement } from "react";
import { db, settings } from "@/app/_server/context";
import { Problem } from "@/app/_ui/feedback";
import type { Assessment } from "@/lib/assessing/assessments/assessments";
import { needsShell } from "@/lib/assessing/assessments/blueprints";
import { heldUpItems } from "@/lib/assessing/assessments/results/taker-list";
import { missingContent } from "@/lib/assessing/assessments/start-assignment";
import { count, list } from "@/lib/base/wording";
import type { Pack } from "@/lib/engine/content/pack";
import { Void } from "./_results/void";

const NAMES_SHOWN = 10;

function someOf(names: string[]): string {
  const more = names.length - NAMES_SHOWN;
  return list(more > 0 ? [...names.slice(0, NAMES_SHOWN), count(more, "other")] : names);
}

/** Shows the problems that stop people from starting the assessment or from getting a result. */
export async function AssessmentProblems({
  pack,
  assessment,
  pending,
}: {
  pack: Pack;
  assessment: Assessment;
  pending: boolean;
}): Promise<ReactElement> {
  const missing = missingContent(pack, assessment);
  const stuck = pending ? await heldUpItems(db(), assessment) : [];
  return (
    <>
      {settings().ISOLATION === "off" && needsShell(pack, assessment) && (
        <Problem>
          Nobody but the administrator can start this, because this instance is in personal mode. Edit it to leave out
          scenarios, incidents and typed commands, or run Gitproof where its sandbox works.
        </Problem>
      )}
      {missing && (
        <Problem>{`Nobody can start this now. ${missing} Ask whoever runs this instance to check its packs and reserved items.`}</Problem>
      )}
      {stuck.map(({ itemId, names }) => (
        <div key={itemId} className="card flex flex-wrap items-center justify-between gap-3 border-warn/50 px-4 py-3">
          <p className="flex-1 basis-64 wrap-anywhere">
            The item <code>{itemId}</code> could not be graded for {someOf(names)}. It is being tried again, and there
            is no result until that works. If this lasts, void the item, which then does not count for anyone.
          </p>
          <Void item={{ itemId }} fields={{ org: assessment.orgId, assessmentId: assessment.id }} />
        </div>
      ))}
    </>
  );
}
