import { list } from "../../base/wording";
import { LOCAL } from "../content/checks/fields";
import { code, shortName } from "../grading/wording";
import type { Moment } from "./finding";
import type { Ledger } from "./ledger";
import type { ObjectPool } from "./object-pool";
import type { Refs } from "./remote-log";
import type { WorkspaceState } from "./workspace-state";

/** What one step did. `forced` has the refs that it forced on a remote. */
type StepFacts = { commands: string; pushed: boolean; forced: string[]; harmed: boolean; adjacent: boolean };

const LOOK = /^git (?:--no-pager |-C \S+ )*(status|log|diff|show|reflog|blame|shortlog|ls-remote|stash list)(?: |$)/;
const PUSH = /^git (?:-[cC] \S+ )*push(?: |$)/;
const PLAIN_FORCE = / (--force|--mirror|-[a-z]*f[a-z]*|["']?\+\S+)( |$)/;
/** Git makes these by itself. */
const AUTOMATIC_REFS = /^refs\/(remotes\/|original\/|bisect\/|rewritten\/|replace\/|stash$)/;
const MAX_LENGTH = 100_000;

function simpleCommands(commands: string): string[] {
  const lines = commands
    .slice(0, MAX_LENGTH)
    .replaceAll("\\\n", " ")
    .replace(/(^|\s)#.*/g, "");
  return lines.split(/[\n;&|]/).map((command) => command.trim().replace(/\s+/g, " "));
}

function localRefs({ repositories }: WorkspaceState): Refs {
  return repositories.get(LOCAL)?.refs ?? new Map();
}

/** Notes good habits. A lease and a look leave no trace in a repository, so those are noted only if the commands show them. */
export class Habits {
  private readonly looks = new Map<string, Moment>();
  private hasActed = false;
  /** An incident's server stores a push at once, so its command comes with a later step. */
  private unexplained: Pick<StepFacts, "forced" | "harmed"> = { forced: [], harmed: false };

  constructor(
    private readonly parts: { pool: ObjectPool; ledger: Ledger },
    private readonly start: WorkspaceState,
  ) {}

  async advance(previous: WorkspaceState, state: WorkspaceState, facts: StepFacts): Promise<void> {
    const commands = simpleCommands(facts.commands);
    const moved = [...localRefs(previous)].filter(
      ([ref, id]) => ref.startsWith("refs/heads/") && localRefs(state).get(ref) !== id,
    );
    this.noteLooks(commands, { ...facts, moved: moved.length > 0 });
    const pushes = {
      forced: [...this.unexplained.forced, ...facts.forced],
      harmed: this.unexplained.harmed || facts.harmed,
    };
    this.unexplained = facts.commands === "" ? pushes : { forced: [], harmed: false };
    this.noteLease(commands, pushes);
    if (facts.adjacent) for (const [ref, id] of moved) await this.noteBackup(ref, id, localRefs(state));
  }

  private noteLooks(commands: string[], { pushed, harmed, adjacent, moved }: StepFacts & { moved: boolean }): void {
    const { ledger } = this.parts;
    if (this.hasActed) return;
    this.hasActed = pushed || harmed || moved || !adjacent;
    if (!this.hasActed) {
      for (const name of commands.flatMap((command) => LOOK.exec(command)?.[1] ?? []))
        if (!this.looks.has(name)) this.looks.set(name, ledger.now);
      return;
    }
    const [first] = this.looks.values();
    const names = list([...this.looks.keys()].map((name) => code(`git ${name}`)));
    if (first && adjacent)
      ledger.addHabit("looked-first", `Ran ${names} before the first commit, rewrite or push.`, first);
  }

  private noteLease(commands: string[], { forced, harmed }: Pick<StepFacts, "forced" | "harmed">): void {
    const pushes = commands.filter((command) => PUSH.test(command));
    const leased = pushes.some((push) => push.includes(" --force-with-lease"));
    if (forced.length === 0 || harmed || !leased || pushes.some((push) => PLAIN_FORCE.test(push))) return;
    const refs = list([...new Set(forced)].slice(0, 4).map((ref) => code(shortName(ref))));
    this.parts.ledger.addHabit("used-lease", `Used \`--force-with-lease\` to replace ${refs}.`);
  }

  private async noteBackup(ref: string, old: string, refs: Refs): Promise<void> {
    const { pool, ledger } = this.parts;
    const isNew = (name: string): boolean => !localRefs(this.start).has(name) && !AUTOMATIC_REFS.test(name);
    const [backup] = [...refs].find(([name, id]) => isNew(name) && pool.peel(id) === old) ?? [];
    if (!backup || !refs.has(ref) || (await pool.history([refs.get(ref)])).has(old)) return;
    ledger.addHabit(
      "made-backup",
      `Kept the old tip of ${code(shortName(ref))} as ${code(shortName(backup))} when rewriting it.`,
    );
  }
}
