import { deflateSync } from "node:zlib";
import { checkSchema } from "../../lib/engine/content/check";
import { idOf, looseHeader } from "../../lib/engine/grading/objects";
import { file } from "./members";

/** Builds histories as loose objects without Git, for tests that need many of them. */
export class MemoryRepository {
  /** The entry of each object's file, by its id. */
  objects = new Map();

  add(type, content) {
    const object = { type, data: Buffer.from(content) };
    const id = idOf(object);
    if (!this.objects.has(id))
      this.objects.set(id, file(deflateSync(Buffer.concat([Buffer.from(looseHeader(object)), object.data]))));
    return id;
  }

  /** `files` gives each path a text, or a `mode` with a `text` or an `id`. */
  tree(files) {
    const entries = [];
    const folders = {};
    for (const [path, value] of Object.entries(files)) {
      const [name, inner] = path.split(/\/(.*)/);
      if (inner) folders[name] = { ...folders[name], [inner]: value };
      else entries.push([name, value.mode ?? "100644", value.id ?? this.add("blob", value.text ?? value)]);
    }
    for (const [name, inner] of Object.entries(folders)) entries.push([`${name}/`, "40000", this.tree(inner)]);
    const parts = entries
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .flatMap(([name, mode, id]) => [Buffer.from(`${mode} ${name.replace("/", "")}\0`), Buffer.from(id, "hex")]);
    return this.add("tree", Buffer.concat(parts));
  }

  commit(files, parents = [], { subject = "Work", by = "helen", time = 1 } = {}) {
    const person = `${by} <${by}@example.com> ${time} +0000`;
    const links = [`tree ${this.tree(files)}`, ...parents.map((id) => `parent ${id}`)];
    return this.add("commit", `${links.join("\n")}\nauthor ${person}\ncommitter ${person}\n\n${subject}\n`);
  }

  /** The entries of a Git folder that has all the objects so far. `refs` are named from `refs/`. */
  entries(gitDir, refs) {
    const folder = { type: "directory", mode: 0o755 };
    const own = [
      ["HEAD", file("ref: refs/heads/main\n")],
      ["objects", folder],
      ["refs", folder],
      ...Object.entries(refs).map(([name, id]) => [`refs/${name}`, file(`${id}\n`)]),
      ...[...this.objects].map(([id, entry]) => [`objects/${id.slice(0, 2)}/${id.slice(2)}`, entry]),
    ];
    return gitDir ? [[gitDir, folder], ...own.map(([name, entry]) => [`${gitDir}/${name}`, entry])] : own;
  }

  key(marks) {
    const refs = Object.fromEntries(Object.entries(marks).map(([name, id]) => [`refs/marks/${name}`, id]));
    return { refs, files: new Map(this.entries("", {})) };
  }
}

/** A definition with one goal for each check. */
export function withChecks(definition, checks) {
  const goals = checks.map((check, nth) => ({
    id: `g${nth}`,
    role: "aim",
    weight: 1,
    text: "",
    checks: [checkSchema.parse(check)],
  }));
  return { ...definition, goals };
}
