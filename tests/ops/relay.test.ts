import { fork } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../lib/base/paths";
import { ensureBuilt } from "../../lib/base/system/build";
import { connectCalls } from "../../lib/base/system/calls";

test("a call to a process that could not be started fails, so that it can be started again", async () => {
  await expect(connectCalls({ on() {} }, {})("start", null)).rejects.toMatchObject({ code: "unavailable" });
});

test("the relay logs an error that nothing catches, and goes on", async () => {
  await ensureBuilt(() => {});
  const fault = `data:text/javascript,process.on("SIGUSR2", () => Promise.reject(new Error("Planted")))`;
  const child = fork(path.join(ROOT, ".next", "cli", "relay.mjs"), { execArgv: ["--import", fault], silent: true });
  const call = connectCalls(child, {});
  try {
    await call("metrics", null);
    child.kill("SIGUSR2");
    expect(String(await once(child.stderr, "data"))).toContain("The process that runs terminals had an error");
    expect((await call("metrics", null)).length).toBeGreaterThan(0);
  } finally {
    child.kill("SIGKILL");
  }
});
