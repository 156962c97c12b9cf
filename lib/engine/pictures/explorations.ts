import { type Explorable, explorationId } from "../content/exploration";
import type { Lesson } from "../content/lesson";
import type { Question } from "../content/question";
import { definitionSchema, type Scenario } from "../content/scenario";
import { folderSchema } from "../content/scenario-parts";
import { asScenario } from "../questions/command-scenario";
import { openingOf } from "../questions/proofs/opening";
import { traceProof } from "../questions/proofs/trace";
import type { SandboxHost } from "../sandbox/host";
import type { Picture } from "./picture";
import { sharedRuns } from "./shared-runs";

type Parts = Pick<Scenario, "title" | "story" | "folder" | "setup"> & Partial<Pick<Scenario, "requires">>;

const ADVICE =
  "Nothing here is graded, so try anything. Rewind goes back to before any command, and Start over rebuilds it all.";

/** A claim proves nothing here, but what it runs can be part of the story. */
const PROOF_PRELUDE = 'claim() { (set +o pipefail; eval "$1") >/dev/null 2>&1 || true; }; repo project';

const cachedStart = sharedRuns<Picture>(500);

const fenced = (text: string): string => `\`\`\`\n${text}\n\`\`\``;

function scenarioOf(item: Explorable, { setup, ...parts }: Parts): Scenario {
  const { domain, topic, hash, file } = item;
  const definition = definitionSchema.parse({
    ...parts,
    summary: parts.title,
    domain,
    topic,
    difficulty: "easy",
    repositories: { origin: "remotes/origin.git", upstream: "remotes/upstream.git" },
    goals: [],
    hints: [],
    debrief: "",
  });
  const id = explorationId(item);
  return { ...definition, kind: "scenario", id, hash, file, setup, varies: false, solutions: [], mistakes: [] };
}

export function lessonExploration(lesson: Lesson): Scenario | undefined {
  const { walk, title, folder, requires } = lesson;
  if (!walk) return undefined;
  const commands = walk.steps.flatMap(({ run }) => run ?? []).join("\n");
  const unseen = walk.steps.some(({ behind }) => behind)
    ? " You must make its other changes yourself, such as edits to files."
    : "";
  const story = [walk.start, `The lesson runs these commands.${unseen}`, fenced(commands), ADVICE].join("\n\n");
  return scenarioOf(lesson, { title, story, folder, requires, setup: walk.setup });
}

async function questionSetup(host: SandboxHost, question: Question): Promise<Pick<Parts, "setup" | "folder">> {
  if (question.type === "command") return { setup: asScenario(question).setup, folder: "project" };
  const { hidden } = await openingOf(host, question);
  // A proof may end in any folder, and only a run can tell which.
  const start = await cachedStart(question.hash, async () => (await traceProof(host, { hidden, shown: "" })).start);
  const folder = folderSchema.catch("project").parse(start.folder.replace(/^~\//, ""));
  return { setup: `${PROOF_PRELUDE}\n${hidden}`, folder };
}

export async function questionExploration(host: SandboxHost, question: Question): Promise<Scenario> {
  const transcript = "transcript" in question && question.transcript ? [fenced(question.transcript)] : [];
  const story = [
    `This is the repository as it is at the start of “See it run”. ${ADVICE}`,
    "**The question**",
    question.prompt,
    ...transcript,
  ].join("\n\n");
  const title = question.title ?? "The question's repository";
  return scenarioOf(question, { title, story, ...(await questionSetup(host, question)) });
}
