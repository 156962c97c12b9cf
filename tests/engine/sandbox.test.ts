import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { ROOT } from "../../lib/base/paths";
import { runOnSnapshot } from "../../lib/engine/grading/run-on-snapshot";
import { fileIn } from "../../lib/engine/sandbox/archive";
import { foldersToCover, systemMounts } from "../../lib/engine/sandbox/bubblewrap";
import { SandboxHost } from "../../lib/engine/sandbox/host";
import { DEFAULT_LIMITS, LARGE_LIMITS, MB } from "../../lib/engine/sandbox/limits";
import { ReplyCollector } from "../../lib/engine/sandbox/reply";
import { runScript } from "../../lib/engine/sandbox/script";
import { quote } from "../../lib/engine/sandbox/shell-files";
import { restoreSnapshot, takeSnapshot } from "../../lib/engine/sandbox/snapshot";
import { Terminal } from "../../lib/engine/sandbox/terminal";
import { temporaryFolder, writeFiles } from "../support/folders";
import { host, isolation } from "../support/sandbox";

const run = (script, on = host) => on.use((sandbox) => runScript(sandbox, { script }));
const limited = (limits) => new SandboxHost({ isolation, limits });

describe("isolation", () => {
  test("the server's files and answer keys are out of sight", async () => {
    const canary = `${writeFiles(temporaryFolder(), { canary: "chirp" })}/canary`;
    const paths = [canary, `${ROOT}/content/syllabus.yaml`, "/usr/bin/git"];
    const { output } = await run(
      `for f in ${paths.map(quote).join(" ")}; do [ -e "$f" ] && echo seen || echo unseen; done`,
    );
    expect(output).toBe("unseen\nunseen\nseen\n");
  });

  test("a private folder below a system folder is covered", async () => {
    expect(foldersToCover(["/usr/lib"], ["/usr/lib/node_modules/gitproof", "/usr/library", "/srv/x"])).toEqual([
      "/usr/lib/node_modules",
    ]);
    const covered = new SandboxHost({
      isolation: { isolated: true, mounts: systemMounts(["/usr/share/git-core/templates"]) },
    });
    expect((await run("ls /usr/share/git-core")).output).toContain("templates");
    expect((await run("ls /usr/share/git-core", covered)).output).toBe("");
  });

  test("the server's environment is not passed on", async () => {
    vi.stubEnv("CANARY_SECRET", "chirp");
    const { output } = await run("env; cat /proc/[0-9]*/environ");
    expect(output).toContain("HOME=/home/learner");
    expect(output).not.toContain("chirp");
  });

  test("there is no network, not even the server's loopback", async () => {
    const connected = vi.fn((socket) => socket.end());
    const server = net.createServer(connected).listen(0, "127.0.0.1");
    onTestFinished(() => void server.close());
    await once(server, "listening");
    const { output } = await run(
      `tail -n +3 /proc/net/dev | cut -d: -f1; echo >/dev/tcp/127.0.0.1/${server.address().port}`,
    );
    expect(output).toMatch(/^\s*lo\n/);
    expect(output).toContain("Connection refused");
    expect(connected).not.toHaveBeenCalled();
  });

  test("another learner's files, processes and terminal are out of sight", async () => {
    const other = new Terminal(host);
    onTestFinished(() => other.close());
    await other.sandbox.exec("echo chirp | tee canary /tmp/canary; (exec -a canary sleep 60) >/dev/null 2>&1 &");
    // The background job takes its name a moment after it starts.
    const ownProcesses = async () => String((await other.sandbox.exec("cat /proc/[0-9]*/cmdline")).stdout);
    await expect.poll(ownProcesses).toContain("canary");
    const { output } = await run("ls -A ~ /tmp; cat /proc/[0-9]*/cmdline; ls -l /proc/[0-9]*/fd/");
    expect(output).not.toMatch(/canary|ptmx|\/pts\//);
  });

  test("only home and temporary files can be written, and not as root", async () => {
    const { output } = await run(
      "id -u; for d in ~ /tmp / /etc /usr/bin /dev; do [ -w $d ] && echo $d; done; grep CapEff /proc/self/status",
    );
    expect(output).toBe("1000\n/home/learner\n/tmp\nCapEff:\t0000000000000000\n");
  });

  test("nothing outlives a sandbox", async () => {
    const marker = `canary-${process.pid}`;
    const running = () =>
      fs.readdirSync("/proc").some((pid) => {
        try {
          return fs.readFileSync(`/proc/${pid}/cmdline`, "utf8").startsWith(marker);
        } catch {
          return false;
        }
      });
    await host.use(async (sandbox) => {
      await sandbox.exec(`setsid bash -c 'exec -a ${marker} sleep 60' >/dev/null 2>&1 &`);
      await expect.poll(running).toBe(true);
      await sandbox.close();
      expect(running()).toBe(false);
    });
  });
});

describe("limits", () => {
  test("the disk fills", async () => {
    const { output } = await run("head -c 101M /dev/zero >big; head -c 40M /dev/zero >/tmp/big");
    expect(output.match(/No space left on device/g)).toHaveLength(2);
  });

  test("the kernel refuses one huge process and too many small ones", async () => {
    expect((await run("ulimit -Hu; ulimit -Hd")).output).toBe(`128\n${512 * 1024}\n`);
    expect((await run("dd if=/dev/zero of=/dev/null bs=600M count=1")).output).toContain("memory exhausted");
  });

  test("too many files end a sandbox", async () => {
    await expect(run("touch {1..300}; sleep 30", limited({ files: 200 }))).rejects.toThrow("more than 200 files");
  });

  test("a script has a time limit, and its output a size limit", async () => {
    await expect(run("sleep 30", limited({ scriptMs: 1500 }))).rejects.toThrow("more than 1.5 seconds");
    const { output } = await run("yes | head -c 3M");
    expect(output.length).toBeLessThan(1.1 * MB);
    expect(output).toContain("left out");
  });

  test("the home folder holds the most files allowed, and whatever is saved opens again", async () => {
    for (const { files, snapshotBytes, homeBytes } of [DEFAULT_LIMITS, LARGE_LIMITS])
      expect(homeBytes).toBeGreaterThanOrEqual(snapshotBytes + files * 4096);
    const { files } = DEFAULT_LIMITS;
    const script = `truncate -s 15M disk.img; mkdir f; seq ${files - 2} | split -l1 -a4 - f/`;
    const { status, snapshot } = await runOnSnapshot(host, new Map(), { script });
    expect(status).toBe(0);
    // The sleep lets the watchdog count the files.
    expect((await runOnSnapshot(host, snapshot, { script: "sleep 0.5; ls f | wc -l" })).output).toBe(`${files - 2}\n`);
  });

  test("a path that could be archived but not unpacked is not saved", async () => {
    const script = `n=$(printf é%.0s {1..100}); for _ in {1..21}; do mkdir $n; cd $n; done`;
    await expect(runOnSnapshot(host, new Map(), { script })).rejects.toThrow("longer than 4,096");
  });

  test("a sparse file cannot make a huge snapshot", async () => {
    await host.use(async (sandbox) => {
      await sandbox.exec("truncate -s 100G sparse");
      await expect(takeSnapshot(sandbox)).rejects.toThrow("more than 16 MB");
    });
  });
});

describe.each([
  ["isolated", host],
  ["personal", new SandboxHost({ isolation: { isolated: false, reason: "a test" } })],
])("snapshots, %s", (_, on) => {
  test("keep modes, links, odd names, unreadable files and the way to a remote", async () => {
    const snapshot = await on.use(async (sandbox) => {
      const script = `git init -q --bare r.git; git init -q w; cd w; git remote add origin ~/r.git
        echo 'echo ran' >run; chmod +x run; ln -s run link; echo x >"$(printf 'é %0120d' 1)"; echo kept >shut; chmod 0 shut`;
      await runScript(sandbox, { script });
      return takeSnapshot(sandbox);
    });
    expect(String(fileIn(snapshot, "w/.git/config"))).toContain("url = /home/learner/r.git");
    const { output } = await on.use(async (sandbox) => {
      await restoreSnapshot(sandbox, snapshot);
      return runScript(sandbox, { folder: "w", script: "./link; cat é*; cat shut; git fetch && echo fetched" });
    });
    expect(output).toBe("ran\nx\nkept\nfetched\n");
  });

  test("are not spoilt by what a script leaves running", async () => {
    await on.use(async (sandbox) => {
      await runScript(sandbox, { script: "echo a >a; (for i in {1..500}; do echo noise; sleep 0.01; done) &" });
      expect([...(await takeSnapshot(sandbox)).keys()]).toEqual(["a"]);
    });
  });
});

test("a reply is whole however it is cut into chunks", () => {
  const property = fc.property(
    fc.uint8Array({ maxLength: 200 }),
    fc.integer({ min: 1, max: 40 }),
    fc.nat(250),
    (body, size, limit) => {
      const collector = new ReplyCollector("-boundary-", 3, limit);
      const stream = Buffer.concat([body, Buffer.from("-boundary-007")]);
      for (let at = 0; at < stream.length; at += size) collector.push(stream.subarray(at, at + size));
      expect([collector.bytes(), collector.trailer, collector.truncated]).toEqual([
        Buffer.from(body.slice(0, limit)),
        "007",
        body.length > limit,
      ]);
    },
  );
  fc.assert(property, { seed: 1 });
});
