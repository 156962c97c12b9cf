import { once } from "node:events";
import type { Variant } from "../../engine/grading/variant";
import { learnerPart } from "../../engine/hosting/layout";
import { ServerLink } from "../../engine/hosting/link";
import type { SandboxHost } from "../../engine/sandbox/host";
import { type Snapshot, takeSnapshot } from "../../engine/sandbox/snapshot";
import { Terminal } from "../../engine/sandbox/terminal";

/** Joins this terminal to a shell in the scenario, and gives the workspace as the shell left it. */
export async function runShell(host: SandboxHost, variant: Variant, screen: NodeJS.WriteStream): Promise<Snapshot> {
  const { stdin } = process;
  const terminal = new Terminal({ isolation: host.isolation, limits: host.limitsFor(variant.start) });
  const size = (): { cols: number; rows: number } => ({ cols: screen.columns || 80, rows: screen.rows || 24 });
  const resize = (): void => terminal.resize(size());
  const type = (data: Buffer): void => void terminal.write(data);
  terminal.on("data", (data) => screen.write(data));
  try {
    const exited = once(terminal, "exit").then(() => undefined);
    const link = ServerLink.open(host, terminal.sandbox, variant.start);
    const start = learnerPart(variant.start);
    await terminal.start(start, { size: size(), editor: "terminal", folder: variant.definition.folder });
    screen.on("resize", resize);
    stdin.setRawMode(true).on("data", type);
    const failure = await Promise.race([exited, terminal.sandbox.ended]);
    if (failure) throw failure;
    const files = await takeSnapshot(terminal.sandbox, start);
    return link?.complete(files) ?? files;
  } finally {
    screen.off("resize", resize);
    stdin.off("data", type).setRawMode(false).pause();
    await terminal.close();
  }
}
