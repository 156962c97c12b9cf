import type { ReactElement } from "react";
import { Spinner } from "@/app/_ui/feedback";

export function Building({ title }: { title: string }): ReactElement {
  return (
    <div className="page grid justify-items-center gap-3 py-24 text-center">
      <h1 className="title">{title}</h1>
      <p role="status" className="flex items-center gap-2 text-muted">
        <Spinner /> Building the repository. This takes a few seconds.
      </p>
    </div>
  );
}
