import type { ReactElement, ReactNode } from "react";

/** A page with a single message. `focused` hides the header's links to the rest of the app. */
export function Notice({
  title,
  focused,
  above,
  children,
}: {
  title: string;
  focused?: boolean;
  above?: ReactNode;
  children: ReactNode;
}): ReactElement {
  return (
    <div
      data-focused={focused || undefined}
      className="page grid max-w-xl justify-items-start gap-4 leading-relaxed sm:py-16"
    >
      {above}
      <h1 className="title">{title}</h1>
      {children}
    </div>
  );
}
