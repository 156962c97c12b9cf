import fc from "fast-check";
import { expect, test } from "vitest";
import { parseAllDocuments } from "yaml";
import { canonical } from "../../lib/engine/grading/documents/canonical";
import { buildWithFallback } from "../../lib/engine/grading/documents/kustomize/fallback/build";
import { Reader } from "../../lib/engine/grading/documents/reader";
import { AbsentError } from "../../lib/engine/grading/outcome";
import { writeArchive } from "../../lib/engine/sandbox/write-tar";
import { sourceOf } from "../support/documents";
import { overlayFiles } from "../support/kustomizations";
import { host } from "../support/sandbox";

const CASES = Number(process.env.KUSTOMIZE_CASES ?? 150);
const BATCH = 50;

const byKind = (manifests) => Object.fromEntries(manifests.map((each) => [each.kind, canonical(each)]));

function withFallback(files) {
  try {
    const built = buildWithFallback(new Reader(sourceOf(files)), { folder: "env/", file: "env/kustomization.yaml" });
    return byKind(built.map(({ manifest }) => manifest));
  } catch (error) {
    if (!(error instanceof AbsentError)) throw error;
    return error.message.includes("understood here") ? "not understood" : "refused";
  }
}

/** Runs the program itself, not through the grader's code, and for many cases in one sandbox. */
async function withProgram(cases) {
  const entries = cases.flatMap((files, n) =>
    Object.entries(files).map(([name, text]) => [
      `${n}/${name}`,
      { type: "file", mode: 0o644, data: Buffer.from(text) },
    ]),
  );
  const script = `tar -xf -; for n in {0..${cases.length - 1}}; do kustomize build $n/env || printf refused; printf '\\0'; done`;
  const input = writeArchive(new Map(entries));
  const { stdout } = await host.use((sandbox) => sandbox.exec(script, { input }));
  const outputs = stdout.toString().split("\0").slice(0, -1);
  return outputs.map((text) =>
    text === "refused" ? text : byKind(parseAllDocuments(text).map((each) => each.toJS())),
  );
}

test.runIf(host.hasKustomize)(
  "the fallback builds what Kustomize builds and refuses what it refuses, or says that it does not understand",
  async () => {
    const seen = { built: 0, refused: 0, "not understood": 0 };
    for (let seed = 0; seed < CASES / BATCH; seed++) {
      const cases = fc.sample(overlayFiles, { seed, numRuns: BATCH });
      const real = await withProgram(cases);
      for (const [n, files] of cases.entries()) {
        const ours = withFallback(files);
        seen[typeof ours === "string" ? ours : "built"]++;
        if (ours !== "not understood") expect(ours, JSON.stringify(files, null, 1)).toEqual(real[n]);
      }
    }
    // Or a fallback that understood nothing would pass.
    expect(seen.built).toBeGreaterThan(CASES / 2);
    expect(seen.refused).toBeGreaterThan(CASES / 10);
  },
  CASES * 1000,
);
