import type { ReactElement } from "react";

/** Goes before the text of a goal that an event has added. */
export function AddedMark(): ReactElement {
  return (
    <>
      <span className="mr-0.5 rounded bg-accent/10 px-1.5 py-px text-[11px] font-semibold text-accent">New</span>{" "}
    </>
  );
}
