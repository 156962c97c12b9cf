// Grades and draws each job that its parent sends. The parent caps this process's heap.

import { grade } from "../../lib/engine/grading/grade";
import { SandboxHost } from "../../lib/engine/sandbox/host";
import { readView } from "../../lib/learning/terminal/view";

process.on("message", async ({ isolation, variant, snapshot }) => {
  const host = new SandboxHost({ isolation });
  const result = await grade(host, variant, snapshot);
  const drawn = await readView(host, variant, snapshot, { sitting: true }).then(
    ({ graph }) => (graph.folds ?? []).reduce((sum, fold) => sum + fold.count, graph.commits.length),
    (error) => error.message,
  );
  process.send({ ...result, drawn });
});
