import type { ComponentProps, ReactElement } from "react";

/** A radio button or a checkbox, with a title and a sentence. */
export function ChoiceCard({ title, text, ...input }: ComponentProps<"input"> & { text: string }): ReactElement {
  return (
    <label className="choice">
      <input {...input} className="mt-0.5 size-4 shrink-0" />
      <span className="grid content-start gap-1">
        <span className="font-medium">{title}</span>
        <span className="text-[13px] text-muted">{text}</span>
      </span>
    </label>
  );
}
