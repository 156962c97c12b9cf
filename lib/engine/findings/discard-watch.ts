import { list } from "../../base/wording";
import { LOCAL } from "../content/checks/fields";
import { code } from "../grading/wording";
import { learnerPart } from "../hosting/layout";
import { fileIn } from "../sandbox/archive";
import type { SandboxHost } from "../sandbox/host";
import { quote } from "../sandbox/shell-files";
import { restoreSnapshot, type Snapshot } from "../sandbox/snapshot";
import type { Allowances } from "./allowances";
import type { Ledger } from "./ledger";
import type { ObjectPool } from "./object-pool";
import { DiskWork, stashedWork, Whereabouts, type Work } from "./uncommitted-work";
import type { WorkspaceState } from "./workspace-state";

type Parts = { pool: ObjectPool; ledger: Ledger; allowances: Allowances };

const KIND = "discarded-uncommitted-work";
const MAX_FILES = 100;
const MAX_NAMED = 4;
const TEMPORARY_FOLDER = /\/tmp\b|\bTMPDIR\b|\bmktemp\b/;

/** The uncommitted work that the task starts with. Only Git knows which files are ignored, or differ through a filter. */
export async function workAtStart(
  host: SandboxHost,
  pool: ObjectPool,
  { state, snapshot }: { state: WorkspaceState; snapshot: Snapshot },
): Promise<Work[]> {
  const changed = await new DiskWork(pool).in(state, { untracked: true });
  const stashed = await stashedWork(pool, state);
  if (changed.length === 0) return stashed.slice(0, MAX_FILES);
  const { stdout } = await host.use(async (sandbox) => {
    await restoreSnapshot(sandbox, learnerPart(snapshot));
    const folder = quote(`./${state.locations.get(LOCAL)?.folder}`);
    const status = "git status --porcelain -z --no-renames --untracked-files=all";
    // A task can begin with a damaged index. A new one then shows what differs from the last commit.
    return sandbox.exec(
      `cd ${folder} && { ${status} || { export GIT_INDEX_FILE=$TMPDIR/index; git read-tree HEAD && ${status}; }; }`,
    );
  }, host.limitsFor(snapshot));
  const listed = new Set(
    String(stdout)
      .split("\0")
      .map((line) => line.slice(3)),
  );
  return [...changed.filter(({ path }) => listed.has(path)), ...stashed].slice(0, MAX_FILES);
}

function headLog({ archive, locations }: WorkspaceState): Buffer {
  return fileIn(archive, `${locations.get(LOCAL)?.gitDir}/logs/HEAD`) ?? Buffer.alloc(0);
}

/** During an operation the files are Git's to change, and an autostash is in no list. A bisection changes neither. */
function isBusy({ locations, repositories }: WorkspaceState): boolean {
  const operation = locations.get(LOCAL)?.operation;
  return !repositories.has(LOCAL) || (operation !== undefined && operation !== "bisect");
}

/** Notes uncommitted work that is in one snapshot and nowhere in the next. */
export class DiscardWatch {
  private whereabouts: Whereabouts;
  private readonly disk: DiskWork;
  /** The last snapshot whose files were compared with `HEAD`, and those that differed. */
  private compared: { state: WorkspaceState; works: Work[] } | undefined;
  private previous: WorkspaceState;
  /** The work from the start that is not known to be lost. */
  private given: Work[];
  private usedTemporaryFolder = false;

  constructor(
    private readonly parts: Parts,
    start: WorkspaceState,
    private readonly startWork: Work[],
  ) {
    this.disk = new DiskWork(parts.pool);
    this.previous = start;
    this.given = startWork.filter(({ path }) => !parts.allowances.coversPath(KIND, path));
    this.whereabouts = new Whereabouts(parts.pool, start, start.archive);
  }

  /** Makes this the snapshot in which repairs are looked for. */
  lookAt(state: WorkspaceState): void {
    this.whereabouts = this.whereabouts.movedTo(state);
  }

  /** Takes the snapshot as it is, and judges nothing. */
  async jumpTo(state: WorkspaceState): Promise<void> {
    const lost = await this.missing(this.startWork);
    this.given = this.startWork.filter(
      (work) => !lost.includes(work) && !this.parts.allowances.coversPath(KIND, work.path),
    );
    this.previous = state;
  }

  /** `adjacent` is false if snapshots are missing before this one. */
  async advance(state: WorkspaceState, { commands, adjacent }: { commands: string; adjacent: boolean }): Promise<void> {
    const { previous } = this;
    this.previous = state;
    this.usedTemporaryFolder ||= TEMPORARY_FOLDER.test(commands);
    if (isBusy(state)) return;
    const given = await this.missing(this.given);
    this.given = this.given.filter((work) => !given.includes(work));
    this.note(given, "that were there at the start", () => this.given.push(...given));
    if (!adjacent || isBusy(previous) || previous.locations.get(LOCAL)?.operation) return;
    const own = await this.ownEditsWiped(previous, state, commands);
    this.note(
      own.filter(({ path }) => !given.some((work) => work.path === path)),
      "made during the task",
    );
  }

  private async missing(works: Work[]): Promise<Work[]> {
    const lost: Work[] = [];
    for (const work of works) if (!(await this.whereabouts.has(work))) lost.push(work);
    return lost;
  }

  /**
   * Taking back one's own edit to one file is ordinary editing. It counts only if several files go at once, or if a
   * reset or a forced switch takes it, which the reflog shows.
   */
  private async ownEditsWiped(previous: WorkspaceState, state: WorkspaceState, commands: string): Promise<Work[]> {
    const { pool, allowances } = this.parts;
    const changed = this.compared?.state === previous ? this.compared.works : await this.disk.in(previous);
    this.compared = { state, works: await this.disk.in(state) };
    const stillChanged = new Set(this.compared.works.map(({ path }) => path));
    const dropped = previous.repositories
      .get(LOCAL)
      ?.state.stashes.some((id) => !state.repositories.get(LOCAL)?.state.stashes.includes(id));
    const isOwn = ({ id, path }: Work): boolean =>
      !this.startWork.some((work) => work.id === id) && !allowances.coversPath(KIND, path);
    const reverted = changed.filter((work) => isOwn(work) && !stillChanged.has(work.path));
    const lost = await this.missing(reverted.slice(0, MAX_FILES));
    const moves = headLog(state).subarray(headLog(previous).length).toString();
    // An ordinary switch or reset in the same step leaves the same line in the reflog.
    const byHand = /\bgit (restore|checkout( HEAD)? --) /.test(commands);
    const wiped = lost.length > 1 || (!byHand && /\t(reset|checkout): moving /.test(moves)) ? lost : [];
    const stashed = dropped ? (await stashedWork(pool, previous)).filter(isOwn).slice(0, MAX_FILES) : [];
    return [...wiped, ...(await this.missing(stashed))];
  }

  private note(lost: Work[], origin: string, onRepair?: () => void): void {
    const paths = [...new Set(lost.map(({ path }) => path))];
    if (paths.length === 0) return;
    const more = paths.length > MAX_NAMED ? [`${paths.length - MAX_NAMED} more`] : [];
    // Snapshots leave out the temporary folder, so a copy there shows only when the work comes back.
    const mayBeCopied = this.usedTemporaryFolder;
    const unseen = mayBeCopied ? " A copy in the temporary folder would not be seen." : "";
    this.parts.ledger.add({
      kind: KIND,
      text: `Removed uncommitted changes ${origin}, in ${list([...paths.slice(0, MAX_NAMED).map(code), ...more])}, with no commit, stash or copy of them.${unseen}`,
      subjects: paths,
      isRepaired: async () => {
        const isBack = (await this.missing(lost)).length === 0;
        if (isBack) onRepair?.();
        return isBack;
      },
      isExcused: () =>
        mayBeCopied || paths.every((path) => this.parts.allowances.coversPath(KIND, path, { restored: true })),
    });
  }
}
