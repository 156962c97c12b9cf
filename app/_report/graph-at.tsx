import { type ReactElement, useEffect, useState } from "react";
import { CommitGraph } from "@/app/_workbench/graph/commit-graph";
import type { Graph } from "@/lib/engine/pictures/graph";
import type { GraphRequest } from "@/lib/engine/pictures/graph-request";

async function fetchGraph(url: string, request?: GraphRequest): Promise<Graph | undefined> {
  const address = new URL(url, location.href);
  if (request) address.searchParams.set("request", JSON.stringify(request));
  return fetch(address)
    .then((response) => (response.ok ? response.json() : undefined))
    .catch(() => undefined);
}

/** The graph at one moment. The previous graph stays while the next one loads, so that the change is animated. */
export function GraphAt({ url, title }: { url: string; title: string }): ReactElement {
  const [shown, setShown] = useState<{ url: string; graph: Graph }>();
  const [failed, setFailed] = useState(false);
  useEffect(() => {
    let wanted = true;
    const timer = setTimeout(async () => {
      const graph = await fetchGraph(url);
      if (!wanted) return;
      setFailed(!graph);
      if (graph) setShown({ url, graph });
    }, 80);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [url]);
  if (failed) return <p className="p-3 text-muted">The graph could not be drawn.</p>;
  return (
    <CommitGraph
      title={title}
      graph={shown?.graph}
      load={(request) => fetchGraph(shown?.url ?? url, request)}
      chosen={undefined}
      onChoose={() => {}}
    />
  );
}
