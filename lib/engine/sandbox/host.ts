import os from "node:os";
import pLimit, { type LimitFunction } from "p-limit";
import { AppError } from "../../base/errors";
import { findKustomize } from "../../base/system/kustomize";
import { type Archive, contentBytes } from "./archive";
import type { Isolation } from "./launch";
import { DEFAULT_LIMITS, LARGE_LIMITS, type Limits, ORDINARY_START_BYTES } from "./limits";
import { Sandbox } from "./sandbox";
import { Spares } from "./spares";

const MAX_RUNNING = 8;
const MAX_IN_BACKGROUND = Math.min(4, os.availableParallelism());
const MAX_SERVERS = 16;
const MAX_WAITING = 1000;

const startSizes = new WeakMap<Archive, number>();

function inTurn<T>(queue: LimitFunction, work: () => Promise<T>): Promise<T> {
  if (queue.pendingCount < MAX_WAITING) return queue(work);
  return Promise.reject(new AppError("unavailable", "The server is too busy at the moment. Try again in a minute."));
}

/** Provides throwaway sandboxes, and limits how many run at once. */
export class SandboxHost {
  readonly isolation: Isolation;
  readonly limits: Limits;
  readonly largeLimits: Limits;
  readonly hasKustomize: boolean = findKustomize() !== undefined;
  private readonly spares: Spares<Sandbox>;
  private readonly queue: LimitFunction = pLimit(MAX_RUNNING);
  private readonly backgroundQueue: LimitFunction = pLimit(MAX_IN_BACKGROUND);
  private readonly serverQueue: LimitFunction = pLimit(MAX_SERVERS);

  constructor(options: { isolation: Isolation; limits?: Partial<Limits>; spares?: number }) {
    this.isolation = options.isolation;
    this.limits = { ...DEFAULT_LIMITS, ...options.limits };
    this.largeLimits = { ...LARGE_LIMITS, ...options.limits };
    this.spares = new Spares(options.spares ?? 0, () => new Sandbox(this));
  }

  /** The limits for all work that begins from a variant's start. */
  limitsFor(start: Archive): Limits {
    const bytes = startSizes.get(start) ?? contentBytes(start.values());
    startSizes.set(start, bytes);
    return bytes > ORDINARY_START_BYTES ? this.largeLimits : this.limits;
  }

  /**
   * Runs `work` in a new sandbox, and closes it afterwards. `work` must not ask for a second one: that can deadlock.
   */
  use<T>(work: (sandbox: Sandbox) => Promise<T>, limits: Limits = this.limits): Promise<T> {
    return inTurn(this.queue, async () => {
      const sandbox = this.open(limits);
      try {
        return await work(sandbox);
      } finally {
        void sandbox.close();
      }
    });
  }

  /** Runs a request to an incident's server. Those have a queue of their own, because work in `use` may be waiting for one. */
  asServer<T>(work: () => Promise<T>): Promise<T> {
    return inTurn(this.serverQueue, work);
  }

  /** A new sandbox, for work that has waited its turn already. The caller closes it. */
  open(limits: Limits): Sandbox {
    return limits === this.limits ? this.spares.take() : new Sandbox({ isolation: this.isolation, limits });
  }

  /** The same host, for work that no verdict waits for. All such work together gets only a few of the sandboxes. */
  get background(): SandboxHost {
    const use: SandboxHost["use"] = (work, limits) => this.backgroundQueue(() => this.use(work, limits));
    return Object.assign(Object.create(this), { use });
  }

  close(): Promise<void> {
    return this.spares.close();
  }
}
