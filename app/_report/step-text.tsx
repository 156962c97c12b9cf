import { Undo2, Upload } from "lucide-react";
import type { ReactElement } from "react";
import { hasFailed, type Step } from "@/lib/assessing/assessments/results/step";

/** A step as a line of a list: what was typed and whether it failed, or a rewind, or a push from elsewhere. */
export function StepText({ step }: { step: Step }): ReactElement {
  const { kind, text, status } = step;
  if (kind !== "command") {
    const Icon = kind === "rewind" ? Undo2 : Upload;
    return (
      <span className="min-w-0 flex-1 font-sans font-medium text-warn wrap-anywhere">
        <Icon size={12} className="mr-1 inline align-[-1px]" aria-hidden />
        {text}
      </span>
    );
  }
  return (
    <>
      <span translate="no" className="min-w-0 flex-1 whitespace-pre-wrap wrap-anywhere">
        {text}
      </span>
      {hasFailed(step) && <span className="shrink-0 font-sans text-[11px] text-bad">{`✗ exit ${status}`}</span>}
    </>
  );
}
