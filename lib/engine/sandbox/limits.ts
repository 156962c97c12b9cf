export const MB = 1024 * 1024;

export type Limits = {
  /**
   * Must hold any snapshot that can be saved, or it could not be opened again. Each file takes whole pages of 4 kB, so
   * this is at least `snapshotBytes` and a page for each of `files`.
   */
  homeBytes: number;
  tmpBytes: number;
  /** The sum of the sizes of the files. A sparse file counts in full. */
  snapshotBytes: number;
  files: number;
  processes: number;
  /** The sum over all of a sandbox's processes. */
  memoryBytes: number;
  /** The processor time that a sandbox may use in one burst. */
  cpuMs: number;
  /** What a terminal may print in one burst. */
  outputBytes: number;
  idleMs: number;
  scriptMs: number;
  /** The processor time for a typed command, or for a probe with the learner's scripts that it runs. */
  answerCpuMs: number;
  /** The time by the clock for one try of those. */
  answerMs: number;
};

export const DEFAULT_LIMITS: Limits = {
  homeBytes: 100 * MB,
  tmpBytes: 32 * MB,
  snapshotBytes: 16 * MB,
  files: 20_000,
  processes: 96,
  memoryBytes: 256 * MB,
  cpuMs: 60_000,
  outputBytes: 4 * MB,
  idleMs: 20 * 60_000,
  scriptMs: 90_000,
  answerCpuMs: 20_000,
  answerMs: 30_000,
};

/** These replace the ordinary limits for a scenario on a large repository, and for set-up, whose size is not yet known. */
export const LARGE_LIMITS: Limits = {
  ...DEFAULT_LIMITS,
  homeBytes: 400 * MB,
  tmpBytes: 200 * MB,
  snapshotBytes: 200 * MB,
  memoryBytes: 512 * MB,
};

/** A start with more bytes of files than this is large. */
export const ORDINARY_START_BYTES = 4 * MB;
/** The largest start, which leaves a learner room to work. */
export const MAX_START_BYTES = 180 * MB;

/**
 * The limits that the kernel enforces. They are higher than the watchdog's, so that the watchdog acts first and can
 * tell the learner which limit was exceeded.
 */
export function kernelLimits(limits: Limits): { processes: number; processBytes: number; groupBytes: number } {
  return {
    processes: limits.processes + 32,
    processBytes: limits.memoryBytes * 2,
    // A cgroup also counts the sandbox's files, because they are kept in memory.
    groupBytes: Math.round(limits.memoryBytes * 1.25) + limits.homeBytes + limits.tmpBytes,
  };
}

export function megabytes(bytes: number): string {
  return `${Math.round((bytes / MB) * 10) / 10} MB`;
}
