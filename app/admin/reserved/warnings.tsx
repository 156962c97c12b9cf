import type { ReactNode } from "react";

export function Warnings({ title, warnings }: { title: string; warnings: string[] }): ReactNode {
  if (warnings.length === 0) return null;
  return (
    <div role="alert" className="grid gap-1 rounded-md border border-warn/50 bg-warn/5 px-3 py-2">
      <p className="font-medium">{title}</p>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a block that scrolls must be reachable by keyboard */}
      <ul tabIndex={0} className="max-h-40 list-disc space-y-0.5 overflow-y-auto pl-5 wrap-anywhere">
        {warnings.map((warning) => (
          <li key={warning}>{warning}</li>
        ))}
      </ul>
    </div>
  );
}
