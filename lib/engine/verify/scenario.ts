import { lastLines } from "../content/author-script";
import { forSeed } from "../content/for-seed";
import { builtInPack } from "../content/pack";
import { ORIGIN, readsOnlyOrigin, type Scenario } from "../content/scenario";
import type { Mistake, Solution } from "../content/scenario-parts";
import { fillText, fillValues } from "../content/values";
import { Allowances } from "../findings/allowances";
import { readSteps } from "../findings/read-steps";
import { stepOf, workOutFindings } from "../findings/work-out";
import { readState, type WorkspaceState } from "../findings/workspace-state";
import { grade } from "../grading/grade";
import { runOnSnapshot } from "../grading/run-on-snapshot";
import { misplacedAtStart } from "../grading/score";
import { buildVariant, type Variant } from "../grading/variant";
import type { Grade } from "../grading/verdict";
import { unpackForLearner } from "../hosting/unpack";
import type { SandboxHost } from "../sandbox/host";
import { runScript, type ScriptResult } from "../sandbox/script";
import { shellFile } from "../sandbox/shell-files";
import type { Snapshot } from "../sandbox/snapshot";
import type { Finding } from "./finding";

type RunResult = ScriptResult & { result: Grade; snapshot: Snapshot; changed?: Snapshot; state?: WorkspaceState };

const percent = ({ score = 0 }: Grade): string => `${Math.round(score * 100)}%`;

function summarise({ verdict, goals, error }: Grade): string {
  const missed = goals.filter((goal) => !goal.met).map((goal) => `${goal.id}: ${goal.message}`);
  return [verdict, ...missed, ...(error ? [error] : [])].join("\n");
}

function gradeSignature({ verdict, goals }: Grade): string {
  return JSON.stringify([verdict, goals.map((goal) => goal.met)]);
}

/** The start as someone with their own Git has it. */
async function freshClone(host: SandboxHost, { definition, start }: Variant): Promise<Snapshot> {
  const { folder, repositories, incident } = definition;
  const { status, output, snapshot } = await runOnSnapshot(
    host,
    start,
    incident
      ? { script: shellFile("verify/fresh-hosted-clone.sh"), folder }
      : { script: shellFile("verify/fresh-clone.sh"), env: { FOLDER: folder, ORIGIN: repositories[ORIGIN] ?? "" } },
  );
  if (status !== 0) throw new Error(`origin could not be cloned: ${output}`);
  return snapshot;
}

/** Runs a variant's scripts, to check that its start fails, its solutions pass and its mistakes miss their goals. */
class VariantVerifier {
  readonly findings: Finding[] = [];
  private startState: WorkspaceState | undefined;

  constructor(
    private readonly host: SandboxHost,
    private readonly variant: Variant,
    private readonly seed: number,
    /** Whether the scenario has to declare what it asks for. If not, its solutions cannot raise a bad finding. */
    private readonly declares: boolean,
  ) {}

  /** Storage and settings have nothing to do with the seed, so harmless changes are tried on seed 0 alone. They cannot reach an incident's server. */
  private get withChanges(): boolean {
    const { definition } = this.variant;
    return this.seed === 0 && !(definition.incident && readsOnlyOrigin(definition));
  }

  /** Checks that the start fails. Returns its snapshot after the harmless changes, if those were made. */
  async start(): Promise<Snapshot | undefined> {
    const { result, changed, state } = await this.run({ name: "the start", script: "" }, { read: this.declares });
    this.startState = state;
    this.addFinding("the start fails", result.verdict === "failed", summarise(result));
    // Together these mean that the start scores 0, and that a first step can score more.
    const misplaced = misplacedAtStart(result);
    this.addFinding(
      "the start scores 0, with every guard holding",
      result.score === 0 && misplaced.length === 0,
      misplaced
        .map(({ id, role, met, message }) => `the ${role} ${id} is ${met ? "met" : "missed"}: ${message}`)
        .join("\n"),
    );
    return changed;
  }

  async solution(solution: Solution, changedStart?: Snapshot): Promise<void> {
    const read = this.declares && !changedStart;
    const ran = await this.run(solution, { changedStart, read });
    const { result, output } = ran;
    const claim = `${solution.name} passes${changedStart ? " when harmless changes come first" : ""}`;
    this.addFinding(
      claim,
      result.verdict === "passed" && result.score === 1,
      `${summarise(result)}\n${lastLines(output)}`,
    );
    if (read) await this.raisesNoHarm(solution, ran);
  }

  /** The snapshots that have been read for grading, so that findings need not read them again. */
  private known({ snapshot, state }: RunResult): Map<Snapshot, WorkspaceState> {
    const known = new Map<Snapshot, WorkspaceState>();
    if (this.startState) known.set(this.variant.start, this.startState);
    if (state) known.set(snapshot, state);
    return known;
  }

  private async raisesNoHarm({ name }: Solution, ran: RunResult): Promise<void> {
    const { host, variant } = this;
    const options = { allowances: new Allowances(variant.definition), known: this.known(ran) };
    const { result } = await readSteps(host, variant, [stepOf(ran.snapshot, "")], options);
    const harm = result.findings.filter(({ good }) => !good).map(({ kind, text }) => `${kind}: ${text}`);
    const advice = "If the task asks for this, declare it under findings.allow.";
    this.addFinding(`${name} raises no bad finding`, harm.length === 0, [...harm, advice].join("\n"));
  }

  /** Only one solution has to pass in a clone, because the others may need a reflog or a stash that a clone lacks. */
  async inClone(solutions: Solution[]): Promise<void> {
    const cloned = await freshClone(this.host, this.variant);
    let detail = "";
    for (const solution of solutions) {
      const { result, output } = await this.run(solution, { changedStart: cloned });
      detail = result.verdict === "passed" ? "" : `${summarise(result)}\n${lastLines(output)}`;
      if (!detail) break;
    }
    this.addFinding("a solution passes in a fresh clone of origin", detail === "", detail);
  }

  async mistake(mistake: Mistake, solutions: Solution[]): Promise<void> {
    const ran = await this.run(mistake, { read: mistake.finds !== undefined });
    const { result, output, status } = ran;
    const misses = result.goals.some((goal) => goal.id === mistake.misses && !goal.met);
    // The script must succeed. One that crashed would also miss its goal, which proves nothing about the checks.
    const detail = `${status === 0 ? summarise(result) : `it broke off with status ${status}`}\n${lastLines(output)}`;
    this.addFinding(`${mistake.name} misses ${mistake.misses}`, misses && result.score !== 1 && status === 0, detail);
    if (mistake.scores !== undefined)
      this.addFinding(
        `${mistake.name} scores ${mistake.scores}`,
        percent(result) === mistake.scores,
        `it scores ${percent(result)}\n${detail}`,
      );
    if (!mistake.finds) return;
    const solved = { ...this.variant, solutions: fillValues(solutions, this.variant.values) };
    const { findings } = await workOutFindings(this.host, solved, [stepOf(ran.snapshot, "")], {
      known: this.known(ran),
    });
    const kinds: string[] = findings.map(({ kind }) => kind);
    for (const kind of mistake.finds)
      this.addFinding(
        `${mistake.name} finds ${kind}`,
        kinds.includes(kind),
        `it finds ${kinds.join(", ") || "nothing"}`,
      );
  }

  addFinding(claim: string, ok: boolean, detail: string): void {
    this.findings.push({
      claim: `${this.seed === 0 ? "" : `seed ${this.seed}: `}${claim}`,
      ok,
      ...(ok ? {} : { detail }),
    });
  }

  /** With `read`, every repository is read once, for both the verdict and the findings. */
  private async run(
    { name, script }: Solution,
    { changedStart, read }: { changedStart?: Snapshot; read?: boolean },
  ): Promise<RunResult> {
    const { host, variant } = this;
    const { snapshot, changed, ...ran } = await host.use(async (sandbox) => {
      const { link, take } = await unpackForLearner(host, sandbox, changedStart ?? variant.start);
      const filled = { script: `set -e; ${fillText(script, variant.values)}`, folder: variant.definition.folder };
      const ran = script ? await runScript(sandbox, filled) : { status: 0, output: "" };
      const snapshot = script ? await take() : (changedStart ?? variant.start);
      for (const output of link?.broken ?? []) this.addFinding(`the events run on ${name}`, false, output);
      if (!this.withChanges || changedStart) return { ...ran, snapshot, changed: undefined };
      await sandbox.exec(shellFile("verify/harmless.sh"));
      return { ...ran, snapshot, changed: await take() };
    }, host.limitsFor(variant.start));
    // When a probe breaks, a learner is told only that the goal could not be tried. Here it is a failure, because the
    // author's probes must handle every state that the author's own scripts produce.
    const onBrokenProbe = (output: string): void =>
      this.addFinding(`the probes run on ${name}`, false, lastLines(output));
    // If it cannot be read, grading tries by itself and gives the reason.
    const state = read ? await readState(host, variant, snapshot).catch(() => undefined) : undefined;
    const result = await grade(host, variant, snapshot, { onBrokenProbe, repositories: state?.repositories });
    if (changed) {
      const after = await grade(host, variant, changed);
      this.addFinding(
        `the verdict on ${name} survives harmless changes`,
        gradeSignature(result) === gradeSignature(after),
        summarise(after),
      );
    }
    return { ...ran, result, snapshot, changed, state };
  }
}

/** Commit ids cover files, names, dates and history, so comparing the marks is enough to compare two builds. */
function fingerprint({ key, values }: Variant): string {
  return JSON.stringify([key.refs, values]);
}

/** `build` lets a caller cache the variant. The second build, which checks reproducibility, never uses it. */
export async function verifyScenario(
  host: SandboxHost,
  item: Scenario,
  seed: number,
  build = buildVariant,
): Promise<Finding[]> {
  const scenario = forSeed(item, seed);
  const variant = await build(host, item, seed);
  const declares = scenario.findings !== undefined || builtInPack().scenarios.get(scenario.id)?.hash === scenario.hash;
  const verifier = new VariantVerifier(host, variant, seed, declares);
  const changedStart = await verifier.start();
  for (const solution of scenario.solutions) await verifier.solution(solution);
  if (changedStart && scenario.solutions[0]) await verifier.solution(scenario.solutions[0], changedStart);
  if (scenario.ownTools) await verifier.inClone(scenario.solutions);
  for (const mistake of scenario.mistakes) await verifier.mistake(mistake, scenario.solutions);
  if (seed === 0) {
    const again = fingerprint(await buildVariant(host, scenario, seed));
    verifier.addFinding("building it again gives the same repository", again === fingerprint(variant), again);
  }
  return verifier.findings;
}
