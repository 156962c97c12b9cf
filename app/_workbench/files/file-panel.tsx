import type { ReactElement, ReactNode } from "react";
import { Code } from "@/app/_ui/code";
import type { Patch } from "@/lib/engine/pictures/working-folder";
import type { View } from "@/lib/learning/terminal/view";
import { formatCount } from "../graph/appearance";
import { PatchLines } from "../patch-lines";
import type { Opened } from "../session-state";
import type { Session } from "../use-session";
import { Viewer, ViewerNote } from "../viewer";
import { NotLoaded } from "./not-loaded";
import { changeOf, changesOf } from "./tree-rows";
import { useFiles } from "./use-files";

type Source = { attemptId: string; view: View | undefined };

function NumberedLines({ text }: { text: string }): ReactElement {
  const lines = text.replace(/\n$/, "").split(/\r?\n/);
  return (
    <div translate="no" className="grid grid-cols-[auto_minmax(0,1fr)] gap-x-4 px-3">
      {[...lines.entries()].map(([nth, line]) => (
        <div key={nth} className="contents">
          <span aria-hidden className="text-right text-muted select-none">
            {nth + 1}
          </span>
          <span className="whitespace-pre-wrap wrap-anywhere">{line || "\n"}</span>
        </div>
      ))}
    </div>
  );
}

function FileText({ attemptId, view, path }: Source & { path: string }): ReactElement {
  const loaded = useFiles(attemptId, view, { show: "file", path });
  const file = loaded.value;
  if (!file) return <NotLoaded {...loaded} />;
  if (file.kind === "missing") return <ViewerNote>This file is not in the working tree now.</ViewerNote>;
  if (file.kind === "binary") return <ViewerNote>{`A binary file of ${formatCount(file.bytes)} bytes.`}</ViewerNote>;
  if (file.kind === "link")
    return (
      <ViewerNote>
        A symbolic link to <Code>{file.target}</Code>.
      </ViewerNote>
    );
  if (!file.text) return <ViewerNote>This file is empty.</ViewerNote>;
  return (
    <>
      <NumberedLines text={file.text} />
      {file.truncated && <ViewerNote>The rest is too long to show here. Read it in the terminal.</ViewerNote>}
    </>
  );
}

function Part({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <section aria-label={title} className="not-first:mt-4">
      <h3 className="eyebrow px-3 font-sans text-[11px]">{title}</h3>
      {children}
    </section>
  );
}

function ChangesText({ attemptId, view, path }: Source & { path?: string }): ReactElement {
  const loaded = useFiles(attemptId, view, { show: "changes", path });
  if (!loaded.value) return <NotLoaded {...loaded} />;
  const { unstaged, staged } = loaded.value;
  const untracked = path ? [] : (view?.status?.unstaged.filter(({ change }) => change === "untracked") ?? []);
  if (!unstaged.text && !staged.text && untracked.length === 0)
    return <ViewerNote>There are no uncommitted changes{path && " to this file"}.</ViewerNote>;
  const part = (title: string, patch: Patch, command: string): ReactNode =>
    patch.text && (
      <Part title={title}>
        <PatchLines patch={patch} command={command} />
      </Part>
    );
  return (
    <>
      {part("Not staged", unstaged, "git diff")}
      {part("Staged", staged, "git diff --staged")}
      {untracked.length > 0 && (
        <Part title="Untracked">
          {untracked.map((file) => (
            <p key={file.path} translate="no" className="px-3 wrap-anywhere">
              {file.path}
            </p>
          ))}
        </Part>
      )}
    </>
  );
}

type Props = { attemptId: string; opened: Opened; session: Session };

/** A file of the working folder, or what is not committed. Either follows each save. */
export function FilePanel({ attemptId, opened, session }: Props): ReactElement {
  const { view } = session;
  const { show, path } = opened;
  const change = path && changeOf(changesOf(view?.status), path);
  const hasDiff = change && change !== "untracked";
  const other = show === "file" ? "changes" : "file";
  const name = (
    <span translate="no" title={path} className="font-mono">
      {path}
    </span>
  );
  return (
    <Viewer
      label={show === "file" ? "File" : "Uncommitted changes"}
      title={path ? name : "Uncommitted changes"}
      subject={`${show} ${path}`}
      onClose={() => session.open(undefined)}
      tools={
        path &&
        (show === "file" ? hasDiff : change !== "deleted") && (
          <button type="button" className="button small" onClick={() => session.open({ show: other, path })}>
            {other === "file" ? "Show the file" : "Show its changes"}
          </button>
        )
      }
    >
      {opened.show === "file" ? (
        <FileText attemptId={attemptId} view={view} path={opened.path} />
      ) : (
        <ChangesText attemptId={attemptId} view={view} path={path} />
      )}
    </Viewer>
  );
}
