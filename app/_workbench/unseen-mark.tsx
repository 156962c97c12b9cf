import type { ReactNode } from "react";
import type { Unseen } from "@/lib/learning/attempts/unseen-goals";

const MARKS = {
  hidden: { Their: "Hidden from them", Your: "Hidden during the test" },
  unreached: { Their: "Stage not reached", Your: "Stage not reached" },
};

/** Follows a goal that was not on the page when the sitting ended. */
export function UnseenMark({ unseen, whose }: { unseen: Unseen | undefined; whose: "Your" | "Their" }): ReactNode {
  if (!unseen) return null;
  return (
    <>
      {" "}
      <span className="rounded bg-sunken px-1.5 py-px text-[11px] font-medium whitespace-nowrap text-muted">
        {MARKS[unseen][whose]}
      </span>
    </>
  );
}
