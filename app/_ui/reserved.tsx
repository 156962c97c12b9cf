import type { ReactElement, ReactNode } from "react";
import { RESERVED } from "@/lib/learning/answers/reserved";
import { Notice } from "./notice";

export function Reserved({ children }: { children?: ReactNode }): ReactElement {
  return (
    <Notice title="Reserved for assessments">
      <p className="text-muted">{`${RESERVED} Your answer and your score are kept.`}</p>
      <div className="flex flex-wrap gap-2">{children}</div>
    </Notice>
  );
}
