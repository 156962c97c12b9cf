import { LOCAL } from "../content/checks/fields";
import type { Commit } from "../grading/parse-objects";
import { fileIn } from "../sandbox/archive";
import type { WorkspaceState } from "./workspace-state";

const DEFAULT_EMAIL = "learner@example.com";
/** Only the end of a file is read, which is where a reflog has its newest lines. */
const MAX_BYTES = 64 * 1024;

function textOf({ archive }: WorkspaceState, name: string): string {
  return fileIn(archive, name)?.subarray(-MAX_BYTES).toString() ?? "";
}

function configuredEmails(state: WorkspaceState): string[] {
  const files = [".gitconfig", ".config/git/config", `${state.locations.get(LOCAL)?.common}/config`];
  const settings = files.flatMap((name) => [...textOf(state, name).matchAll(/^[ \t]*email ?= ?"?([^\s"]+)/gim)]);
  return settings.map(([, email = ""]) => email);
}

function reflogLines(state: WorkspaceState): string[] {
  return textOf(state, `${state.locations.get(LOCAL)?.gitDir}/logs/HEAD`).split("\n");
}

/** Tells the person's own commits from other people's, by the author's address. */
export class Authors {
  private readonly own = new Set([DEFAULT_EMAIL]);
  private readonly colleagues: Set<string>;
  private readonly startReflog: Set<string>;

  constructor(start: WorkspaceState, startCommits: Iterable<Commit>) {
    for (const email of configuredEmails(start)) this.own.add(email);
    this.colleagues = new Set(
      [...startCommits].map(({ author }) => author.email).filter((email) => !this.own.has(email)),
    );
    this.startReflog = new Set(reflogLines(start));
  }

  /** Learns the addresses that the person has set, or has worked under in their own repository. */
  observe(state: WorkspaceState): void {
    const added = reflogLines(state).filter((line) => !this.startReflog.has(line));
    const used = added.flatMap((line) => /^[^<]*<([^>]*)>/.exec(line)?.[1] ?? []);
    for (const email of [...configuredEmails(state), ...used]) this.claim(email);
  }

  /** Taking a colleague's address does not make their commits one's own. */
  claim(email: string): void {
    if (!this.colleagues.has(email)) this.own.add(email);
  }

  /** An event can bring in the commit of a colleague who had none at the start. */
  addColleague(email: string): void {
    if (!this.own.has(email)) this.colleagues.add(email);
  }

  isOthers({ author }: Commit): boolean {
    return !this.own.has(author.email);
  }
}
