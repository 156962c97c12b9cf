import { list } from "../../../base/wording";
import type { CheckOf } from "../../content/check";
import { isBelow } from "../../content/checks/fields";
import type { Context } from "../context";
import { met, missed, type Outcome } from "../outcome";
import { code } from "../wording";
import { manifestFiles } from "./folder";
import { kustomize } from "./kustomize/build";
import { findKustomization, type Replacement } from "./kustomize/kustomization";
import type { Resource } from "./manifest";
import { Reader } from "./reader";
import { positionsOf, stepsOf, valueAt } from "./values";

type Inherited = CheckOf<"overlay">["inherits"][number];

/** Fixed, so that a build can be remembered. An overlay that sets it itself yields the wrong manifests. */
const tracerOf = (index: number): string => `changed-in-the-base-${index}`;

function replacementsFor(from: string, base: Resource[], { kind, at }: Inherited, index: number): Replacement[] {
  return base.flatMap(({ manifest }) => {
    const positions = manifest.kind === kind ? positionsOf(manifest, stepsOf(at)) : undefined;
    return positions ? [{ from, kind, name: manifest.metadata.name, positions, value: tracerOf(index) }] : [];
  });
}

/** Tests inheritance: replaces each value in the base's output, and checks that the overlay's output has the new value. */
export async function overlay(check: CheckOf<"overlay">, context: Context): Promise<Outcome> {
  const { host } = context;
  const source = await context.filesAt(check.ref);
  const reader = new Reader(source);
  const top = findKustomization(reader, check.path);
  if (!top) return missed(`${reader.name(check.path)} has no ${code("kustomization.yaml")}.`);
  await kustomize(host, reader, top);

  const base = findKustomization(reader, check.from);
  const inBase = base && reader.used.has(base.file) ? await kustomize(host, new Reader(source), base) : [];
  for (const round of roundsOf(check.inherits)) {
    const replacements = round.flatMap((each, index) => replacementsFor(check.from, inBase, each, index));
    const traced = await kustomize(host, new Reader(source), top, replacements);
    const lost = round.find(
      ({ at }, index) => !traced.some(({ manifest }) => valueAt(manifest, stepsOf(at)) === tracerOf(index)),
    );
    if (lost)
      return missed(
        `${reader.name(check.path)} does not take the ${lost.kind}'s ${code(lost.at)} from ${code(check.from)}.`,
      );
  }

  const files = check.usesAll
    ? [...source.files.keys()].filter((file) => isBelow(file, [check.path, check.from]))
    : manifestFiles(reader, { path: check.path, deep: true });
  const unused = files.filter((file) => !reader.used.has(file));
  if (unused.length > 0) return missed(`${reader.name(top.file)} does not use ${list(unused.map(code))}.`);
  return met(`${code(check.path)} is an overlay on ${code(check.from)}.`);
}

/** One build tries all the values, unless one lies within another, which would hide it. */
function roundsOf(inherits: Inherited[]): Inherited[][] {
  const nested = inherits.some((a) => inherits.some((b) => a !== b && `${a.at}.`.startsWith(`${b.at}.`)));
  return nested ? inherits.map((each) => [each]) : [inherits];
}
