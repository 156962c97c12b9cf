import { describe, expect, test } from "vitest";
import { readRoom } from "../../lib/ops/bench/capacity";
import { NAMES, planOf } from "../../lib/ops/bench/parts";
import { describePart, reportOf, summaryOf } from "../../lib/ops/bench/report";

const GB = 1024 ** 3;

const limits = (processes, files) =>
  `Max processes             ${processes}   ${processes}   processes\nMax open files            1024   ${files}   files\n`;

const ROOMY = {
  "/proc/meminfo": `MemTotal: 99999999 kB\nMemAvailable:   ${(16 * GB) / 1024} kB\n`,
  "/proc/loadavg": "0.10 0.20 0.30 2/200 4242\n",
  "/proc/self/limits": limits("unlimited", 524_288),
  "/proc/self/cgroup": "0::/user.slice/bench.scope\n",
  "/sys/fs/cgroup/user.slice/memory.max": "max\n",
  "/sys/fs/cgroup/user.slice/memory.current": `${GB}\n`,
  "/sys/fs/cgroup/user.slice/pids.max": "max\n",
  "/sys/fs/cgroup/user.slice/pids.current": "100\n",
  "/proc/sys/kernel/pty/max": "4096\n",
  "/proc/sys/kernel/pty/nr": "6\n",
};

function plan(names, files = {}) {
  const { parts, refusals } = planOf(
    names,
    readRoom((file) => ({ ...ROOMY, ...files })[file] ?? ""),
  );
  return { keys: parts.map(({ keys }) => keys), refusals };
}

describe("the benchmark's plan", () => {
  test("has a name for each key, and keeps the names of groups", () => {
    const all = plan([]);
    expect(all.refusals).toEqual([]);
    for (const key of all.keys.flat()) {
      expect(NAMES).toContain(key);
      expect(plan([key]).keys.flat()).toContain(key);
    }
    expect(plan(["terminal", "pages", "exams"]).keys).toEqual([
      ["open", "command", "grade", "peerOpen", "peerCommand"],
      ["page", "growth"],
      ["deadline"],
    ]);
  });

  test("shares one crowd between its sizes", () => {
    expect(plan(["crowd600", "crowd"]).keys).toEqual([["crowd", "idle", "crowd600"]]);
  });

  test.each([
    ["4500 MB of memory, and MemAvailable leaves 3072 MB", { "/proc/meminfo": `MemAvailable: ${(3 * GB) / 1024} kB` }],
    ["user.slice/memory.max leaves 3072 MB", { "/sys/fs/cgroup/user.slice/memory.max": `${4 * GB}\n` }],
    [
      "memory/box/memory.limit_in_bytes leaves 3072 MB",
      {
        "/proc/self/cgroup": "5:cpu,cpuacct:/\n4:memory:/box\n",
        "/sys/fs/cgroup/memory/box/memory.limit_in_bytes": `${4 * GB}\n`,
        "/sys/fs/cgroup/memory/box/memory.usage_in_bytes": `${3 * GB}\n`,
        "/sys/fs/cgroup/memory/box/memory.stat": `inactive_file 0\ntotal_inactive_file ${2 * GB}\n`,
      },
    ],
    ["user.slice/pids.max leaves 1948", { "/sys/fs/cgroup/user.slice/pids.max": "2048\n" }],
    ["3300 processes, and ulimit -u leaves 1848", { "/proc/self/limits": limits(2048, 524_288) }],
    ["6300 open files, and ulimit -Hn leaves 4096", { "/proc/self/limits": limits("unlimited", 4096) }],
    ["610 terminals, and kernel.pty.max leaves 250", { "/proc/sys/kernel/pty/max": "256\n" }],
  ])("refuses only the crowds that do not fit: %s", (reason, files) => {
    const { keys, refusals } = plan(["large", "crowd", "crowd600"], files);
    expect(keys).toEqual([["large"], ["crowd"]]);
    expect(refusals).toEqual([expect.stringMatching(/^Refused idle: 500 learners/), expect.stringContaining(reason)]);
    expect(plan(["crowd600"], files).keys).toEqual([]);
  });
});

describe("the benchmark's report", () => {
  const terminal = {
    ratios: { open: { measured: 16, against: 8 }, command: { measured: 6, against: 4 } },
    milliseconds: { openCold: 200 },
    notes: ["There is no ttyd."],
  };
  const large = { ratios: { largeCheck: { measured: 9, against: 1 } }, bytes: { lsStored: 250, commitStored: 20_001 } };

  test("has each ratio with its two times, and says whether each goal holds", () => {
    expect(reportOf([terminal, large])).toEqual({
      ratios: { open: 2, command: 1.5, largeCheck: 9 },
      milliseconds: {
        open: 16,
        openBaseline: 8,
        command: 6,
        commandBaseline: 4,
        openCold: 200,
        largeCheck: 9,
        largeCheckBaseline: 1,
      },
      bytes: large.bytes,
      goals: {
        open: { atMost: 2, holds: true },
        command: { atMost: 1.25, holds: false },
        lsStored: { atMost: 1000, holds: true },
        commitStored: { atMost: 20_000, holds: false },
      },
      notes: terminal.notes,
    });
  });

  test("never says that a goal holds without a measurement", () => {
    const { goals } = reportOf([{ ratios: { crowd: { measured: Number.NaN, against: 5 } } }]);
    expect(goals).toEqual({ crowd: { atMost: 5, holds: false } });
  });

  test("describes a part by itself, and the whole run at the end", () => {
    const lines = describePart(terminal).split("\n");
    expect(lines.slice(1).map((line) => line.replace(/ +/g, " "))).toEqual([
      "open 16.0 ms 8.0 ms 2.00 2 ✓ holds",
      "command 6.0 ms 4.0 ms 1.50 1.25 ✗ missed",
      "openCold 200.0 ms",
      "There is no ttyd.",
    ]);
    expect(summaryOf(reportOf([terminal, large]))).toBe(
      "Goals that hold: 2 of 4 measured. Missed: command, commitStored.\nThere is no ttyd.",
    );
  });
});
