import type { ReactElement } from "react";
import type { Diff } from "@/lib/learning/terminal/view";
import { PatchLines } from "./patch-lines";
import { Reading, Viewer } from "./viewer";

type Props = { id: string; diff: Diff | undefined; onClose: () => void };

export function DiffPanel({ id, diff, onClose }: Props): ReactElement {
  const title = (
    <>
      Commit{" "}
      <span translate="no" className="font-mono">
        {id.slice(0, 7)}
      </span>
    </>
  );
  return (
    <Viewer label="Commit" title={title} subject={id} onClose={onClose}>
      {diff?.id === id ? <PatchLines patch={diff} command="git show" /> : <Reading />}
    </Viewer>
  );
}
