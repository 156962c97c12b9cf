import type { ReactElement, ReactNode } from "react";
import { Spinner } from "@/app/_ui/feedback";
import { Scroller } from "@/app/_ui/scroller";

type Props = {
  label: string;
  title: ReactNode;
  tools?: ReactNode;
  /** When this changes, the viewer scrolls back to the top. */
  subject: string;
  onClose: () => void;
  children: ReactNode;
};

/** The panel above the terminal that shows a commit, a file or the changes. */
export function Viewer({ label, title, tools, subject, onClose, children }: Props): ReactElement {
  return (
    <section aria-label={label} className="flex h-96 shrink-0 flex-col border-b border-edge bg-panel lg:h-[55%]">
      <div className="flex h-9 shrink-0 items-center gap-2 border-b px-3">
        <h2 className="mr-auto truncate text-[13px] font-medium">{title}</h2>
        {tools}
        <button type="button" className="button small" onClick={onClose}>
          Close
        </button>
      </div>
      <Scroller key={subject} className="flex-1 py-2 font-mono text-xs leading-5 [tab-size:4]">
        {children}
      </Scroller>
    </section>
  );
}

export function ViewerNote({ children }: { children: ReactNode }): ReactElement {
  return <p className="px-3 py-1 font-sans text-[13px] wrap-anywhere text-muted">{children}</p>;
}

export function Reading(): ReactElement {
  return (
    <p className="flex items-center gap-2 px-3 font-sans text-[13px] text-muted">
      <Spinner /> Reading…
    </p>
  );
}
