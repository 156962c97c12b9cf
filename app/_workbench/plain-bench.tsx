"use client";

import { type ReactElement, type ReactNode, useEffect, useEffectEvent } from "react";
import { Scroller } from "@/app/_ui/scroller";
import { Bench } from "./bench";
import { useSession } from "./use-session";

type Props = {
  attemptId: string;
  takesPushes?: boolean;
  stage?: number;
  footer: ReactNode;
  onSaved?: (saved: boolean) => void;
  children: ReactNode;
};

/** A workbench with no goals and no Check button. `children` describe the task. */
export function PlainBench({ attemptId, takesPushes, stage, footer, onSaved, children }: Props): ReactElement {
  const session = useSession({ path: `attempts/${attemptId}`, attemptId, takesPushes, stage });
  const report = useEffectEvent((saved: boolean) => onSaved?.(saved));
  const saved = session.save.state === "saved" && !session.editor;
  useEffect(() => report(saved), [saved]);
  return (
    <Bench attemptId={attemptId} session={session} footer={footer}>
      <Scroller className="grid flex-1 grid-cols-1 content-start gap-2 p-4">{children}</Scroller>
    </Bench>
  );
}
