import { messageOf } from "../../base/errors";
import { missingRequirement } from "../../base/system/requirements";
import { lastLines, runAuthorScript } from "../content/author-script";
import type { Base } from "../content/incident";
import { applyEdits, type Files } from "../incidents/file-edits";
import { historyOf, mainlineOf } from "../incidents/history";
import { sendSource } from "../incidents/source-files";
import { type SpareChange, spareChangesOf } from "../incidents/spare-changes";
import type { SandboxHost } from "../sandbox/host";
import { shellFile } from "../sandbox/shell-files";
import type { Finding } from "./finding";

/** A base's tests are run about a dozen times, and its changes' checks a few hundred. */
const TIMEOUT_MS = 600_000;

function withChanges(files: Files, changes: SpareChange[], where: string): Files {
  const edits = changes.flatMap(({ commits }) => commits.flatMap((commit) => commit.edits));
  return applyEdits(files, edits, where);
}

/** A fault may put any spare changes anywhere after the window, in any order, and a fix on any release. */
export function lintBase(base: Base): string[] {
  try {
    const history = historyOf(base);
    const changes = spareChangesOf(base);
    const fixes = changes.filter(({ kind }) => kind === "fix");
    const places = [
      ...mainlineOf(history).map(({ files, message }) => ({ files, changes, where: `at "${message.split("\n")[0]}"` })),
      ...(base.facts.releases?.split(/\s+/) ?? []).map((name) => ({
        files: history.branches.get(name)?.files ?? new Map(),
        changes: fixes,
        where: `on ${name}`,
      })),
    ];
    const faults = new Map<string, string>();
    for (const { files, changes: own, where } of places) {
      const tries = [
        ...own.map((change) => ({ some: [change], where })),
        { some: own, where: `${where}, after the changes above it` },
        { some: own.toReversed(), where: `${where}, after the changes below it` },
      ];
      for (const each of tries) {
        try {
          withChanges(files, each.some, each.where);
        } catch (error) {
          // One edit fails in the same way at many commits, so only its first fault is given.
          const [at = ""] = messageOf(error).split(": ");
          if (!faults.has(at)) faults.set(at, messageOf(error));
        }
      }
    }
    return [...faults.values()];
  } catch (error) {
    return [messageOf(error)];
  }
}

/** Runs the base's tests, and shows that each spare change does what it says. */
export async function verifyBase(host: SandboxHost, base: Base): Promise<Finding[]> {
  const lacking = missingRequirement(base.requires);
  if (lacking) return [{ claim: "it can be run here", ok: false, detail: lacking }];
  // A base's own processor time is not a learner's, and may be more than one burst allows.
  const limits = { ...host.largeLimits, cpuMs: TIMEOUT_MS };
  const { status, output } = await host.use(async (sandbox) => {
    await sendSource(sandbox, { base, seed: 0 });
    const script = shellFile("verify/base.sh");
    return runAuthorScript(sandbox, { kind: "incident", script, env: { SEED: "0" }, timeoutMs: TIMEOUT_MS });
  }, limits);
  const findings = [...output.matchAll(/^(ok|no) (.*)\n((?: {2}.*\n)*)/gm)].map(
    ([, result, claim = "", detail]): Finding => (result === "ok" ? { claim, ok: true } : { claim, ok: false, detail }),
  );
  return status === 0 ? findings : [...findings, { claim: "it runs to its end", ok: false, detail: lastLines(output) }];
}
