import fs from "node:fs";
import path from "node:path";
import { findKustomize } from "../../base/system/kustomize";
import { type Limits, MB } from "./limits";

export const SANDBOX_HOME = "/home/learner";
export const SANDBOX_RUN = "/run/gitproof";
/** For a program that may be installed outside the system's folders. */
export const SANDBOX_TOOLS = "/run/tools";

/**
 * The user and group that a server running as root uses for sandboxes. No account has this id, so no other service
 * shares it.
 */
export const UNPRIVILEGED_ID = 65_533;

const SYSTEM_FOLDERS = ["/usr/bin", "/usr/lib", "/usr/lib64", "/usr/libexec", "/usr/share"];
const MERGED_FOLDERS = ["/bin", "/lib", "/lib64"];
const LOCAL_GIT = ["/usr/local/bin", "/usr/local/libexec/git-core", "/usr/local/share/git-core"];
const SYSTEM_SETTINGS = ["/etc/alternatives", "/etc/ld.so.cache", "/etc/manpath.config", "/etc/groff", "/etc/terminfo"];

/**
 * The folders to hide behind an empty mount, so that no private path is visible through a system folder, as an install
 * below `/usr/lib/node_modules` would be. The mount goes directly below the system folder, because an unprivileged user
 * can always reach that level.
 */
export function foldersToCover(visible: string[], hidden: string[]): string[] {
  const covers = hidden.flatMap((secret) =>
    visible
      .filter((folder) => secret.startsWith(`${folder}/`))
      .map((folder) => path.join(folder, secret.slice(folder.length + 1).split("/")[0] ?? "")),
  );
  return [...new Set(covers)];
}

/** Mounts that are the same for every sandbox on this machine. */
export function systemMounts(hidden: string[]): string[] {
  const merged = MERGED_FOLDERS.filter((folder) => fs.existsSync(folder));
  const links = merged.filter((folder) => fs.lstatSync(folder).isSymbolicLink());
  const visible = [
    ...SYSTEM_FOLDERS,
    ...merged.filter((folder) => !links.includes(folder)),
    ...(fs.existsSync("/usr/local/bin/git") ? LOCAL_GIT : []),
    ...SYSTEM_SETTINGS,
  ].filter((folder) => fs.existsSync(folder));
  const secrets = hidden.filter((folder) => fs.existsSync(folder)).map((folder) => fs.realpathSync(folder));
  const kustomize = findKustomize();
  return [
    ...(kustomize ? ["--ro-bind-try", kustomize, `${SANDBOX_TOOLS}/kustomize`] : []),
    ...visible.flatMap((folder) => ["--ro-bind", folder, folder]),
    ...links.flatMap((link) => ["--symlink", fs.readlinkSync(link), link]),
    ...foldersToCover(visible, secrets).flatMap((folder) => ["--tmpfs", folder, "--remount-ro", folder]),
  ];
}

type Options = { mounts: string[]; limits: Limits; tty?: string; infoFd: number; seccompFd?: number };

export function bubblewrapArgs({ mounts, limits, tty, infoFd, seccompFd }: Options): string[] {
  const tmpfs = (bytes: number, folder: string): string[] => ["--size", String(bytes), "--tmpfs", folder];
  return [
    ...["--unshare-all", "--unshare-user", "--disable-userns", "--die-with-parent", "--new-session"],
    // As process 1, the supervisor cannot be killed by the learner's signals.
    "--as-pid-1",
    ...["--uid", "1000", "--gid", "1000", "--hostname", "sandbox", "--info-fd", String(infoFd)],
    ...(seccompFd ? ["--seccomp", String(seccompFd)] : []),
    ...mounts,
    ...["passwd", "group", "hosts"].flatMap((file) => ["--symlink", `${SANDBOX_RUN}/${file}`, `/etc/${file}`]),
    ...["--proc", "/proc", "--dev", "/dev"],
    ...(tty ? ["--dev-bind", tty, "/dev/console"] : []),
    ...tmpfs(limits.homeBytes, SANDBOX_HOME),
    ...tmpfs(limits.tmpBytes, "/tmp"),
    ...tmpfs(2 * MB, SANDBOX_RUN),
    ...["--remount-ro", "/dev", "--remount-ro", "/", "--chdir", "/"],
  ];
}
