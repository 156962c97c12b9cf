import fs from "node:fs";
import os from "node:os";
import path from "node:path";

const made = [];
process.on("exit", () => {
  for (const folder of made) fs.rmSync(folder, { recursive: true, force: true });
});

/** The folder has mode 0700 and a space in its name, so that every test also covers those cases. */
export function temporaryFolder() {
  made.push(
    fs.realpathSync(fs.mkdtempSync(path.join(process.env.GITPROOF_TEST_FOLDER ?? os.tmpdir(), "gitproof test "))),
  );
  return made.at(-1);
}

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
  return folder;
}

/** A small pack with a base, two faults, events and incidents. */
export const INCIDENT_PACK = path.join(import.meta.dirname, "incident-pack");
