"use client";

import { Play, X } from "lucide-react";
import { type ReactElement, type ReactNode, useEffect, useRef, useState } from "react";
import { withQuery } from "@/app/_ui/urls";
import { type Moment, momentHref, momentIn } from "./moment";
import { type Caption, Player } from "./player";

type Props = {
  base: string;
  blind?: boolean;
  startedAt: number;
  tasks: { position: number; title: string; captions: Caption[] }[];
};

function show(dialog: HTMLDialogElement | null): void {
  dialog?.showModal();
}

/** Shows the replay that the URL's fragment names, over the report, so that the reader keeps their place. */
export function ReplayDialog({ base, blind, startedAt, tasks }: Props): ReactNode {
  const [moment, setMoment] = useState<Moment>();
  const cameFromReport = useRef(false);
  useEffect(() => {
    const follow = (event?: HashChangeEvent): void => {
      cameFromReport.current = event !== undefined && !momentIn(new URL(event.oldURL).hash);
      setMoment(momentIn(location.hash));
    };
    follow();
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);

  function closed(): void {
    setMoment(undefined);
    if (cameFromReport.current) history.back();
    else history.replaceState(null, "", location.pathname + location.search);
  }

  const task = tasks.find(({ position }) => position === moment?.position);
  if (!moment || !task) return null;
  const query = { blind: blind ? "1" : undefined };
  return (
    <dialog ref={show} aria-label="Replay" onClose={closed} className="dialog w-[82rem] p-0 print:hidden">
      <form method="dialog" className="flex items-center gap-3 border-b px-3 py-2">
        <h2 className="min-w-0 flex-1 font-semibold wrap-anywhere">{`${task.position}. ${task.title}`}</h2>
        <button type="submit" className="button small">
          <X size={13} aria-hidden /> Close
        </button>
      </form>
      <Player
        key={momentHref(moment)}
        replayUrl={withQuery(`${base}/replay/${task.position}`, query)}
        graphUrl={(frame) => withQuery(`${base}/graph/${task.position}`, { ...query, frame: String(frame) })}
        startedAt={startedAt}
        frame={moment.frame}
        captions={task.captions}
      />
    </dialog>
  );
}

export function ReplayButton({ position }: { position: number }): ReactElement {
  return (
    <button
      type="button"
      className="button small print:hidden"
      onClick={() => location.assign(momentHref({ position, frame: 0 }))}
    >
      <Play size={13} aria-hidden /> Replay it
    </button>
  );
}
