import type { z } from "zod";
import { SERVER_FOLDER } from "../hosting/layout";
import { contentHash } from "./hash";
import {
  type Base,
  baseSchema,
  eventSchema,
  faultSchema,
  type IncidentEvent,
  type IncidentFault,
  incidentSchema,
  type SourceText,
  type Written,
} from "./incident";
import type { PackFolder } from "./pack-folder";
import { readMistakes, readScripts } from "./read-items";
import { type Incident, ORIGIN } from "./scenario";

const DEFAULT_LAND = "git push origin HEAD\n";

function optionalText(folder: PackFolder, id: string, path: string, name: string): string | undefined {
  return folder.list(path).includes(name) ? folder.text(id, `${path}/${name}`) : undefined;
}

function readBase(folder: PackFolder, id: string): Base | undefined {
  const file = `bases/${id}/base.yaml`;
  const read = folder.yaml(id, file, baseSchema);
  const textsIn = (path: string): SourceText[] =>
    folder.list(path).map((name) => ({ file: `${path}/${name}`, text: folder.text(id, `${path}/${name}`) ?? "" }));
  const sources = { history: textsIn(`bases/${id}/history`), changes: textsIn(`bases/${id}/changes`) };
  return read && { ...read.value, ...sources, id, file, hash: contentHash([read.source, sources]) };
}

/** Reads `KINDs/ID/KIND.yaml`, and the scripts beside it. */
function readPart<T>(
  folder: PackFolder,
  { kind, id, schema }: { kind: string; id: string; schema: z.ZodType<T> },
): (T & Written & Pick<IncidentFault, "id" | "hash" | "setup" | "server" | "solutions" | "mistakes">) | undefined {
  const path = `${kind}s/${id}`;
  const file = `${path}/${kind}.yaml`;
  const read = folder.yaml(id, file, schema);
  const scripts = {
    setup: kind === "fault" ? folder.text(id, `${path}/setup.sh`) : optionalText(folder, id, path, "setup.sh"),
    server: optionalText(folder, id, path, "server.sh"),
    solutions: readScripts(folder, id, path, "solutions"),
  };
  const mistakes = readMistakes(folder, id, path).map((each) => ({ ...each, name: `${path}/${each.name}` }));
  if (!read || (kind === "fault" && scripts.setup === undefined)) return undefined;
  return {
    ...read.value,
    ...scripts,
    id,
    file,
    lines: read.lines,
    mistakes,
    hash: contentHash([read.source, scripts]),
  };
}

/** Reads a pack's incidents. Their bases, faults and events are the pack's own, or else those of `builtIn`. */
export class IncidentReader {
  private readonly known = new Map<string, unknown>();

  constructor(
    private readonly folder: PackFolder,
    private readonly builtIn?: PackFolder,
  ) {}

  base(id: string): Base | undefined {
    return this.part("bases", id, (folder) => readBase(folder, id));
  }

  fault(id: string): IncidentFault | undefined {
    return this.part("faults", id, (folder) => readPart(folder, { kind: "fault", id, schema: faultSchema }));
  }

  event(id: string): IncidentEvent | undefined {
    return this.part("events", id, (folder) => readPart(folder, { kind: "event", id, schema: eventSchema }));
  }

  incident(id: string): Incident | undefined {
    const { folder } = this;
    const read = readPart(folder, { kind: "incident", id, schema: incidentSchema });
    if (!read) return undefined;
    const { file, lines, minutes, needs, told, server, setup = "plant\n", ...own } = read;
    const all = <T>(kind: string, ids: string[], find: (id: string) => T | undefined): T[] =>
      ids.flatMap((each, nth) => {
        const found = find(each);
        const message = `the ${kind} "${each}" is missing, or could not be read`;
        if (!found) folder.faults.push({ id, file, line: lines[`${kind}s.${nth}`], message });
        return found ?? [];
      });
    const { bases: baseIds, faults: faultIds, events: eventIds, ...fields } = own;
    const bases = all("base", baseIds, (each) => this.base(each));
    const faults = all("fault", faultIds, (each) => this.fault(each));
    const events = all("event", eventIds, (each) => this.event(each));
    const parts = [...bases, ...faults, ...events];
    if (parts.length < baseIds.length + faultIds.length + eventIds.length) return undefined;

    const land = optionalText(folder, id, `incidents/${id}`, "land.sh") ?? DEFAULT_LAND;
    const needed = [fields, ...parts].map(({ requires }) => requires);
    const versions = needed.flatMap(({ git }) => git ?? []).sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
    const project = bases[0]?.project ?? "";
    return {
      ...fields,
      kind: "scenario",
      file,
      hash: contentHash([read.hash, land, parts.map(({ hash }) => hash)]),
      folder: project,
      repositories: { ...fields.repositories, [ORIGIN]: `${SERVER_FOLDER}/${project}.git` },
      requires: { tools: [...new Set(needed.flatMap(({ tools }) => tools))], git: versions.at(-1) },
      search: true,
      incident: { minutes },
      setup,
      varies: true,
      recipe: { bases, faults, events, land, needs, told, server, lines },
    };
  }

  /** Each is read once, so that incidents share it and its faults are listed once. */
  private part<T>(kind: string, id: string, read: (folder: PackFolder) => T | undefined): T | undefined {
    const key = `${kind}/${id}`;
    const folder = [this.folder, this.builtIn].find((each) => each?.list(kind).includes(id));
    if (!this.known.has(key)) this.known.set(key, folder && read(folder));
    return this.known.get(key) as T | undefined;
  }
}
