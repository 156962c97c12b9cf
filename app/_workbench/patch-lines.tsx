import type { ReactElement } from "react";
import { Code } from "@/app/_ui/code";
import { Lines } from "@/app/_ui/lines";
import type { Patch } from "@/lib/engine/pictures/working-folder";
import { ViewerNote } from "./viewer";

/**
 * Returns a function that gives the classes for a line. It keeps state, so call it on the lines of one diff, in order.
 */
function diffStyler(): (line: string) => string {
  // A conflict's diff has a column of signs for each side. From a file's heading to its first hunk there is none.
  let columns = 0;
  return (line) => {
    if (/^diff --(git|cc) /.test(line)) {
      columns = 0;
      return "mt-2 border-y bg-sunken px-3 py-0.5 font-semibold";
    }
    if (line.startsWith("@@")) {
      columns = line.indexOf(" ") - 1;
      return "px-3 text-accent";
    }
    if (columns === 0) return line.startsWith("    ") ? "px-3" : "px-3 text-muted";
    const signs = line.slice(0, columns);
    if (signs.includes("+")) return "bg-good/10 px-3 text-good";
    return signs.includes("-") ? "bg-bad/10 px-3 text-bad" : "px-3";
  };
}

/** `command` prints all of it. */
export function PatchLines({ patch, command }: { patch: Patch; command: string }): ReactElement {
  return (
    <>
      <Lines text={patch.text} styleOf={diffStyler()} />
      {patch.truncated && (
        <ViewerNote>
          The rest is too long to show here. Use <Code>{command}</Code>.
        </ViewerNote>
      )}
    </>
  );
}
