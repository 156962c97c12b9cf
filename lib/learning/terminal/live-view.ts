import pLimit from "p-limit";
import { AppError } from "../../base/errors";
import type { GraphRequest } from "../../engine/pictures/graph-request";
import { isStatusHarmless, readStatus } from "../../engine/pictures/status";
import type { Sandbox } from "../../engine/sandbox/sandbox";
import type { Snapshot } from "../../engine/sandbox/snapshot";
import type { Inspector, WorkRef } from "./inspector";
import type { ServerMessage } from "./protocol";
import type { View } from "./view";

type Options = {
  inspector: Inspector;
  /** The learner's own sandbox, and the folder of their repository in it. */
  sandbox: Sandbox;
  folder: string;
  sitting: boolean;
  /** Whether the sandbox's files are known to be as last saved. */
  isSettled: () => boolean;
  send: (message: ServerMessage) => void;
};

export type Work = { at: WorkRef; data: Snapshot };

/**
 * Keeps a session's view up to date. If requests arrive faster than they finish, only the latest waiting one is kept.
 */
export class LiveView {
  view: View | undefined;
  private readonly views = pLimit(1);
  private readonly diffs = pLimit(1);
  private readonly graphs = pLimit(1);
  private drawn: Snapshot | undefined;

  constructor(
    private readonly options: Options,
    private work: Work,
  ) {}

  /** Draws only if the workspace has changed. Most commands only read it. */
  redraw(work: Work = this.work): void {
    this.work = work;
    if (work.data === this.drawn) return;
    this.drawn = work.data;
    const { send } = this.options;
    this.views.clearQueue();
    this.views(async () => {
      this.view = await this.read(this.work);
      send({ type: "view", view: this.view });
    }).catch((error: unknown) => {
      this.drawn = undefined;
      const message =
        error instanceof AppError && error.code === "limit"
          ? `${error.message} It cannot pass at this size. Rewind to before it grew.`
          : "The graph could not be redrawn, so it shows an earlier state.";
      send({ type: "notice", message });
    });
  }

  showCommit(id: string): void {
    const { inspector, send } = this.options;
    this.diffs.clearQueue();
    void this.diffs(() => inspector.diff({ at: this.work.at, id }))
      .catch(() => ({ id, text: "This commit could not be read.", truncated: false }))
      .then((diff) => send({ type: "diff", diff }));
  }

  expandGraph(id: number, request: GraphRequest): void {
    const { inspector, sitting, send } = this.options;
    this.graphs.clearQueue();
    void this.graphs(() => inspector.graph({ at: this.work.at, sitting, request }))
      .catch(() => undefined)
      .then((graph) => send({ type: "graph", id, graph }));
  }

  /** `git status` needs the files unpacked, and the learner's sandbox has them already. */
  private async read({ at, data }: Work): Promise<View> {
    const { inspector, sandbox, folder, sitting, isSettled } = this.options;
    if (!sandbox.isolated || !isStatusHarmless(data)) return inspector.view({ at, sitting, status: true });
    const readOwn = async (): Promise<View["status"]> => {
      const status = await readStatus(sandbox, folder).catch(() => undefined);
      // A command may have changed the files meanwhile, so the next save draws again whatever it finds.
      if (!isSettled()) this.drawn = undefined;
      return status;
    };
    const [view, status] = await Promise.all([inspector.view({ at, sitting, status: false }), readOwn()]);
    return view.noRepository ? view : { ...view, status };
  }
}
