import os from "node:os";
import path from "node:path";
import pLimit from "p-limit";
import { AppError, messageOf } from "../../base/errors";
import { builtInPack, type Pack } from "../content/pack";
import type { Scenario } from "../content/scenario";
import type { buildVariant } from "../grading/variant";
import type { SandboxHost } from "../sandbox/host";
import { lintBase, verifyBase } from "./base";
import { verifyCommands } from "./commands";
import type { Finding, Lint } from "./finding";
import { lintGitError, verifyGitError } from "./git-error";
import { verifyLesson } from "./lesson";
import { lintExam, lintRoles } from "./lint-exam";
import { lintAnyScenario } from "./lint-incident";
import { lintLesson, lintSyllabus } from "./lint-lesson";
import { lintQuestion } from "./lint-question";
import { verifyQuestion } from "./question";
import { verifyScenario } from "./scenario";
import { describeTell, MIN_SAMPLE, measureTells, singleAnswerQuestions } from "./tells";

export type Report = {
  id: string;
  kind: "question" | "scenario" | "base" | "lesson" | "error" | "exam" | "file" | "pack";
  file: string;
  ok: boolean;
  findings: Finding[];
};

type VerifyOptions = {
  ids?: string[];
  /** Only the files of the extra pack in this folder. */
  below?: string;
  seeds?: number[];
  allOrders?: boolean;
  build?: typeof buildVariant;
  onReport?: (report: Report) => void;
};

/** Names all of Git's errors. It also begins the name of each, because an item may have the same id. */
const GIT_ERRORS = "git-errors";

type Job = Pick<Report, "id" | "kind" | "file"> & { lint?: () => Lint[]; run?: () => Promise<Finding[]> };

async function verifySeeds(
  host: SandboxHost,
  scenario: Scenario,
  { seeds = [0], build }: VerifyOptions,
): Promise<Finding[]> {
  const findings: Finding[] = [];
  // The first seeds of an incident draw each of its faults.
  const least = scenario.recipe?.faults.keys() ?? [];
  for (const seed of scenario.varies ? new Set([...least, ...seeds]) : [0])
    findings.push(...(await verifyScenario(host, scenario, seed, build)));
  return findings;
}

async function verifyCheatSheet(host: SandboxHost, cheatSheet: Pack["cheatSheet"]): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const { commands } of cheatSheet) findings.push(...(await verifyCommands(host, commands)));
  return findings;
}

function jobsOf(host: SandboxHost, pack: Pack, options: VerifyOptions): Job[] {
  const questions = [...pack.questions.values()];
  const singles = singleAnswerQuestions(questions);
  const tells = async (): Promise<Finding[]> =>
    singles.length < MIN_SAMPLE
      ? []
      : measureTells(singles).map((tell) => ({ claim: describeTell(tell), ok: tell.ok }));
  // The entries of these files do not say which pack they are from. Those that are not built in are from `below`.
  const { below } = options;
  const fileOf = (name: string, own: boolean): string => (below && own ? path.join(below, name) : name);
  const sections = pack.cheatSheet.filter((section) => !below || !builtInPack().cheatSheet.includes(section));
  const misnamed = lintSyllabus(pack);
  const cheatSheet: Job = {
    id: "cheat-sheet",
    file: fileOf("cheat-sheet.yaml", true),
    kind: "pack",
    run: () => verifyCheatSheet(host, sections),
  };
  return [
    ...pack.faults.map(({ id, file, ...lint }): Job => ({ id, file, kind: "file", lint: () => [lint] })),
    ...questions.map(
      (question): Job => ({
        id: question.id,
        file: question.file,
        kind: "question",
        lint: () => lintQuestion(question, pack),
        run: () => verifyQuestion(host, question, options),
      }),
    ),
    ...[...pack.scenarios.values()].map(
      (scenario): Job => ({
        id: scenario.id,
        file: scenario.file,
        kind: "scenario",
        lint: () => lintAnyScenario(scenario, pack).map((message) => ({ message })),
        run: () => verifySeeds(host, scenario, options),
      }),
    ),
    ...pack.bases.map(
      (base): Job => ({
        id: `bases/${base.id}`,
        file: base.file,
        kind: "base",
        lint: () => lintBase(base).map((message) => ({ message })),
        run: () => verifyBase(host, base),
      }),
    ),
    ...[...pack.lessons.values()].map(
      (lesson): Job => ({
        id: lesson.id,
        file: lesson.file,
        kind: "lesson",
        lint: () => lintLesson(lesson, pack).map((message) => ({ message })),
        run: () => verifyLesson(host, lesson),
      }),
    ),
    ...pack.gitErrors.map(
      (error): Job => ({
        id: `${GIT_ERRORS}/${error.id}`,
        file: fileOf("git-errors.yaml", !builtInPack().gitErrors.includes(error)),
        kind: "error",
        lint: () => lintGitError(error, pack.gitErrors).map((message) => ({ message })),
        run: () => verifyGitError(host, error, pack.gitErrors),
      }),
    ),
    ...[...pack.exams.values()].map(
      (exam): Job => ({ id: exam.id, file: exam.file, kind: "exam", lint: () => lintExam(exam, pack) }),
    ),
    { id: "roles", file: "roles.yaml", kind: "pack", lint: () => lintRoles(pack) },
    { id: "syllabus", file: fileOf("syllabus.yaml", misnamed.length > 0), kind: "pack", lint: () => misnamed },
    ...(sections.length > 0 ? [cheatSheet] : []),
    { id: "tells", file: "questions", kind: "pack", run: tells },
  ];
}

function isNamed(job: Job, id: string): boolean {
  return job.id === id || (job.kind === "error" && id === GIT_ERRORS);
}

/** Verifies the named items, or the whole pack. */
export async function verifyPack(host: SandboxHost, pack: Pack, options: VerifyOptions = {}): Promise<Report[]> {
  const { ids = [], onReport } = options;
  const jobs = jobsOf(host, pack, options).filter(
    (job) => (ids.length === 0 || ids.some((id) => isNamed(job, id))) && job.file.startsWith(options.below ?? ""),
  );
  const unknown = ids.find((id) => !jobs.some((job) => isNamed(job, id)));
  if (unknown) throw new AppError("not-found", `There is no question, scenario, lesson or exam "${unknown}".`);

  return pLimit(os.availableParallelism()).map(jobs, async ({ lint, run, ...item }) => {
    const linted = lint?.().map(({ message, line }) => ({
      claim: "it is well formed",
      ok: false,
      detail: message,
      line,
    }));
    const ran = await run?.().catch((error): Finding[] => [{ claim: "it runs", ok: false, detail: messageOf(error) }]);
    const findings = [...(linted ?? []), ...(ran ?? [])];
    const report = { ...item, ok: findings.every((finding) => finding.ok), findings };
    onReport?.(report);
    return report;
  });
}
