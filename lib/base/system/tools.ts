import fs from "node:fs";
import path from "node:path";

export type Manager = "apt-get" | "dnf" | "pacman" | "brew";

export type Tool = {
  name: string;
  purpose: string;
  /** The tool is present if any one of these commands is. */
  commands: string[];
  /** The package's name for each manager where it differs from `name`. */
  packages?: Partial<Record<Manager, string>>;
  required?: boolean;
  /** The server or the tests run it, so it can be anywhere on PATH. Other tools must be visible inside a sandbox. */
  usedOutsideSandbox?: boolean;
  /** For a tool that the system's packages may lack: how to find it, and what to tell someone who has none. */
  find?: () => string | undefined;
  fix?: string;
};

const SANDBOX_PATH = ["/usr/bin", "/bin"];

export const SERVER_TOOLS: Tool[] = [
  { name: "git", purpose: "everything", commands: ["git"], required: true, usedOutsideSandbox: true },
  ...(process.platform === "linux" ? [{ name: "bubblewrap", purpose: "isolating learners", commands: ["bwrap"] }] : []),
  { name: "nano", purpose: "editing in the terminal", commands: ["nano"] },
  { name: "less", purpose: "paging long output", commands: ["less"] },
  { name: "git-filter-repo", purpose: "rewriting history", commands: ["git-filter-repo"] },
  { name: "git-lfs", purpose: "large files", commands: ["git-lfs"] },
  { name: "age", purpose: "encrypting secrets", commands: ["age"] },
  {
    name: "openssh",
    purpose: "signing commits",
    commands: ["ssh-keygen"],
    packages: { "apt-get": "openssh-client", dnf: "openssh-clients" },
  },
];

export const CHROMIUM: Tool = {
  name: "chromium",
  purpose: "browser tests",
  commands: [process.env.CHROMIUM ?? "chromium", "chromium-browser", "google-chrome"],
  required: true,
  usedOutsideSandbox: true,
};

export const NGINX: Tool = {
  name: "nginx",
  purpose: "tests of replicas",
  commands: ["nginx", "/usr/sbin/nginx"],
  required: true,
  usedOutsideSandbox: true,
};

function isExecutable(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

export function findCommand(
  command: string,
  folders = (process.env.PATH ?? "").split(path.delimiter),
): string | undefined {
  return folders.map((folder) => path.resolve(folder, command)).find(isExecutable);
}

export function findTool(tool: Tool): string | undefined {
  if (tool.find) return tool.find();
  const folders = tool.usedOutsideSandbox || process.platform !== "linux" ? undefined : SANDBOX_PATH;
  return tool.commands.map((command) => findCommand(command, folders)).find(Boolean);
}
