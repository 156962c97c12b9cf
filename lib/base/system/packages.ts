import { spawnSync } from "node:child_process";
import { AppError } from "../errors";
import { findCommand, findTool, type Manager, type Tool } from "./tools";

const INSTALL: Record<Manager, (packages: string) => string[]> = {
  "apt-get": (packages) => ["apt-get update -qq", `apt-get install -y -qq --no-install-recommends ${packages}`],
  dnf: (packages) => [`dnf install -y ${packages}`],
  pacman: (packages) => [`pacman -S --needed --noconfirm ${packages}`],
  brew: (packages) => [`brew install ${packages}`],
};

export const isRoot = (): boolean => process.getuid?.() === 0;

function findManager(): Manager | undefined {
  return (Object.keys(INSTALL) as Manager[]).find((manager) => findCommand(manager));
}

function installSteps(tools: Tool[], manager: Manager): string[] {
  const sudo = isRoot() || manager === "brew" ? "" : "sudo ";
  return INSTALL[manager](tools.map((tool) => tool.packages?.[manager] ?? tool.name).join(" ")).map(
    (step) => sudo + step,
  );
}

/** The one line that installs the tools on this machine. */
export function installLine(tools: Tool[]): string {
  const manager = findManager();
  if (manager) return installSteps(tools, manager).join(" && ");
  return `install ${tools.map((tool) => tool.name).join(", ")} with this system's package manager`;
}

/** Apt's own lists answer this without the network, so a start does not update them for a package that is not there. */
export function isOffered({ name }: Tool): boolean {
  return findManager() !== "apt-get" || spawnSync("apt-cache", ["show", name], { stdio: "ignore" }).status === 0;
}

/** What someone who lacks the tools should do. */
export function installAdvice(tools: Tool[]): string {
  const packaged = tools.filter((tool) => !tool.fix || isOffered(tool));
  const others = tools.flatMap((tool) => (packaged.includes(tool) ? [] : (tool.fix ?? [])));
  return [...(packaged.length > 0 ? [installLine(packaged)] : []), ...others].join("; ");
}

function mayInstall(manager: Manager): boolean {
  return manager !== "brew" && (isRoot() || spawnSync("sudo", ["-n", "true"], { stdio: "ignore" }).status === 0);
}

function names(tools: Tool[]): string {
  return tools.map((tool) => `${tool.name} (for ${tool.purpose})`).join(", ");
}

/** Tries the system's package manager, if this user is allowed to. The caller checks whether it worked. */
export function installTools(tools: Tool[], print: (text: string) => void): void {
  const manager = findManager();
  if (tools.length === 0 || !manager || !mayInstall(manager)) return;
  print(`Installing ${names(tools)} with ${manager}…`);
  // Run each step even if the previous one failed, because one unreachable repository fails the whole update.
  for (const step of installSteps(tools, manager)) {
    const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
    spawnSync("/bin/sh", ["-c", step], { env, stdio: ["ignore", "ignore", 2] });
  }
}

/**
 * Installs missing tools if this user is allowed to, and otherwise says how. Throws if a required tool is still
 * missing.
 */
export function ensureTools(tools: Tool[], print: (text: string) => void): void {
  const missing = (): Tool[] => tools.filter((tool) => !findTool(tool));
  installTools(missing(), print);
  const absent = missing();
  if (absent.length === 0) return;
  const advice = `Missing: ${names(absent)}. To install:\n  ${installLine(absent)}`;
  if (absent.some((tool) => tool.required)) throw new AppError("unavailable", advice);
  print(advice);
}
