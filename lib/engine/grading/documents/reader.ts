import type { z } from "zod";
import { AppError } from "../../../base/errors";
import type { FileSource } from "../file-source";
import { isUtf16, SAVED_AS_UTF16 } from "../lines";
import { AbsentError } from "../outcome";
import { code } from "../wording";
import { type Dialect, MAX_DOCUMENT_BYTES, readYaml, TOO_LARGE } from "../yaml";
import { sizeOf, valueAt } from "./values";

const BUDGET = 2_000_000;
const COST_OF_FILE = 2_000;
const COST_OF_BYTE = 20;

type Issue = z.core.$ZodIssue;

/** Of a union's alternatives, assume that the learner meant the one that matched most deeply. */
function innermost(issue: Issue): Issue {
  if (issue.code !== "invalid_union") return issue;
  const depth = (each: Issue): number => each.path.length + Number(each.code === "unrecognized_keys");
  const [inner] = issue.errors.flat().sort((a, b) => depth(b) - depth(a));
  return inner ? innermost({ ...inner, path: [...issue.path, ...inner.path] }) : issue;
}

function describe(issue: Issue, value: unknown): string {
  const steps = issue.path.map(String);
  if (issue.code === "unrecognized_keys")
    return `uses ${code([...steps, issue.keys[0]].join("."))}, which is not among the fields understood here`;
  if (steps.length === 0) return "is not the kind of document that belongs there";
  const found = valueAt(value, steps);
  if (found === undefined) return `lacks ${code(steps.join("."))}`;
  if (issue.code === "invalid_type" && issue.expected === "string")
    return `has something other than text at ${code(steps.join("."))}`;
  return `has a value at ${code(steps.join("."))} that is not understood here`;
}

/** Reads a learner's documents for one check. Any problem with them misses the goal. All its work shares one budget. */
export class Reader {
  /** The files read so far. */
  readonly used = new Set<string>();
  private left = BUDGET;

  constructor(readonly source: FileSource) {}

  name(path: string): string {
    return `${code(path)} ${this.source.within}`;
  }

  fault(path: string, predicate: string): AbsentError {
    return new AbsentError(`${this.name(path)} ${predicate}.`);
  }

  spend(cost: number): void {
    this.left -= cost;
    if (this.left < 0) throw new AbsentError(`The documents ${this.source.within} are too large to check.`);
  }

  canAfford(cost: number): boolean {
    return cost <= this.left;
  }

  /** Charges the budget for a computed value, because patches and templates can make it far larger than their input. */
  charge<Value>(value: Value): Value {
    this.spend(sizeOf(value, this.left));
    return value;
  }

  bytes(path: string): Buffer {
    const file = this.source.files.get(path);
    if (!file?.mode.startsWith("100")) throw new AbsentError(`There is no file ${this.name(path)}.`);
    try {
      const content = this.source.read(file);
      if (content.length > MAX_DOCUMENT_BYTES) throw this.fault(path, TOO_LARGE);
      if (isUtf16(content)) throw this.fault(path, SAVED_AS_UTF16);
      this.spend(COST_OF_FILE + COST_OF_BYTE * content.length);
      this.used.add(path);
      return content;
    } catch (error) {
      throw error instanceof AppError && error.code === "limit" ? this.fault(path, TOO_LARGE) : error;
    }
  }

  text(path: string): string {
    return this.bytes(path).toString();
  }

  documents(path: string, dialect?: Dialect): unknown[] {
    const { documents, fault } = readYaml(this.text(path), dialect);
    if (!documents) throw this.fault(path, fault);
    return this.charge(documents);
  }

  document(path: string, dialect?: Dialect): unknown {
    const documents = this.documents(path, dialect);
    if (documents.length === 1) return documents[0];
    throw this.fault(path, documents.length === 0 ? "is empty" : "contains more than one YAML document");
  }

  parse<Schema extends z.ZodType>(schema: Schema, value: unknown, path: string): z.infer<Schema> {
    const result = schema.safeParse(value);
    if (result.success) return result.data;
    // Prefer to report an unsupported field, because it is often the reason why another field is missing.
    const issues = result.error.issues.map(innermost);
    const issue = issues.find((each) => each.code === "unrecognized_keys") ?? issues[0];
    throw this.fault(path, issue ? describe(issue, value) : "is not understood here");
  }
}
