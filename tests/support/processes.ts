import fs from "node:fs";

/** A process that the test started, and all below it. */
export function descendants(pid) {
  const parents = fs.readdirSync("/proc").flatMap((id) => {
    try {
      return [[Number(id), Number(/^PPid:\s+(\d+)/m.exec(fs.readFileSync(`/proc/${id}/status`, "utf8"))[1])]];
    } catch {
      return [];
    }
  });
  const found = new Set([pid]);
  for (const known of found) for (const [id, parent] of parents) if (parent === known && id) found.add(id);
  return [...found];
}
