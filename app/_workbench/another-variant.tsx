"use client";

import { RotateCcw } from "lucide-react";
import { createContext, type ReactElement, use } from "react";
import { Spinner } from "@/app/_ui/feedback";
import type { AttemptStarter } from "./use-begin";

/** As `SessionContext`, for the parts that the server renders. */
export const StarterContext = createContext<AttemptStarter | undefined>(undefined);

/** What follows an incident whose cause is known. */
export function AnotherVariant({ className }: { className: string }): ReactElement {
  const starter = use(StarterContext);
  return (
    <button
      type="button"
      className={`button primary ${className}`}
      disabled={starter?.pending}
      onClick={() => starter?.begin({ vary: true })}
    >
      {starter?.pending ? <Spinner /> : <RotateCcw size={14} aria-hidden />} Try another variant
    </button>
  );
}
