import { isBelow } from "../content/checks/fields";
import type { Allowance, BadKind } from "../content/finding-rules";
import type { Definition } from "../content/scenario";

/** What the task asks for, and so is no bad finding. */
export class Allowances {
  /** `shown` has the keys of the harm that the model solutions do, for a scenario that declares nothing. */
  constructor(
    private readonly definition: Definition,
    private readonly shown: ReadonlySet<string> = new Set(),
  ) {}

  static key(kind: BadKind, subject: string): string {
    return `${kind} ${subject}`;
  }

  isShown(kind: BadKind, subject: string): boolean {
    return this.shown.has(Allowances.key(kind, subject));
  }

  /** A declared ref is written as in a check, such as `origin:main` or `origin:tags/v1.0`. Without a remote, it means any. */
  coversRef(kind: BadKind, remote: string, ref: string): boolean {
    const names = [ref, ref.replace(/^refs\//, ""), ref.replace(/^refs\/heads\//, "")];
    const spellings = names.flatMap((name) => [name, `${remote}:${name}`]);
    return (
      this.isShown(kind, `${remote}:${ref}`) ||
      this.declared(kind).some((rule) => "refs" in rule && rule.refs.some((each) => spellings.includes(each)))
    );
  }

  /** `restored` is for work that has come back since it was discarded. */
  coversPath(kind: BadKind, path: string, { restored = false } = {}): boolean {
    const rules = this.declared(kind).filter((rule) => restored || !("ifRestored" in rule && rule.ifRestored));
    return this.isShown(kind, path) || rules.some((rule) => "paths" in rule && isBelow(path, rule.paths));
  }

  private declared(kind: BadKind): Allowance[] {
    return this.definition.findings?.allow?.filter((rule) => rule.kind === kind) ?? [];
  }
}
