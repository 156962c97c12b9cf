import type { ReactElement } from "react";

const RING = "M2 12a10 10 0 0 0 20 0 10 10 0 0 0-20 0";

const PATHS = {
  ring: RING,
  tick: `${RING}m6.5 0 2.5 2.5 4.5-5`,
  cross: `${RING}m7-3 6 6m0-6-6 6`,
  dot: `${RING}m9 0a1 1 0 0 0 2 0 1 1 0 0 0-2 0`,
  half: `${RING}m10-6v12a6 6 0 0 0 0-12`,
  dashes: "M8 2.8a10 10 0 0 1 8 0M21.2 8a10 10 0 0 1 0 8M16 21.2a10 10 0 0 1-8 0M2.8 16a10 10 0 0 1 0-8",
  shield: "M12 3 4 6v6c0 4.5 3.4 7.8 8 9 4.6-1.2 8-4.5 8-9V6z",
  warning: "M12 3 2 21h20zm0 7v4m0 3.5v.1",
  hourglass: "M5 2h14M5 22h14M7 2v5l10 10v5M17 2v5L7 17v5",
};

export type ShapeName = keyof typeof PATHS;

/** An icon for pages that show hundreds of them. A single path renders several times faster than a Lucide icon. */
export function Shape({ name, className }: { name: ShapeName; className: string }): ReactElement {
  return (
    <svg viewBox="0 0 24 24" className={`shape ${className}`} aria-hidden>
      <path d={PATHS[name]} />
    </svg>
  );
}
