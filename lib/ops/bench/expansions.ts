/** Where a script has a variable or a command substitution. */
export type Expansion = { from: number; to: number };

type HereDocument = { delimiter: string; expands: boolean };

const VARIABLE = /\$[A-Za-z_]\w*/y;
const HERE_DOCUMENT = /<<-?[ \t]*(['"\\]?)([\w.-]+)['"]?/y;
const WORD = /[a-z]+(?=[\s;)]|$)/y;
const BEFORE_WORD = /^[\s;&|(]?$/;
/** Arithmetic can assign, and the others stand for several words, or for an argument or a status. */
const LEFT_ALONE = /^\$(\(\(|\{[#!]?[\d@*?$-]|\{\w+\[[@*]\])/;

/** Reads as much of bash's grammar as it takes to tell code from quoted text. */
class Scanner {
  readonly found: Expansion[] = [];
  private at = 0;
  private depth = 0;

  constructor(private readonly script: string) {}

  /** Reads commands, up to the bracket that closes them if there is one. */
  code(closer?: ")"): void {
    const waiting: HereDocument[] = [];
    let cases = 0;
    while (this.at < this.script.length) {
      const char = this.script[this.at];
      const startsWord = BEFORE_WORD.test(this.script[this.at - 1] ?? "");
      // A pattern of `case` ends with a bracket that closes nothing.
      if (char === closer && cases === 0) return void this.at++;
      if (char === "#" && startsWord) this.at = this.endOfLine();
      else if (this.take("\n")) for (const document of waiting.splice(0)) this.hereDocument(document);
      else if (this.take("<<<")) continue;
      else if (this.take("(")) this.code(")");
      else if (this.take("$'")) this.skipPast("'", { escapes: true });
      else if (this.take("'")) this.skipPast("'", { escapes: false });
      else if (this.take('"')) this.text('"');
      else {
        const [, quoted, delimiter] = this.match(HERE_DOCUMENT) ?? [];
        const [word] = (startsWord && !delimiter && this.match(WORD)) || [];
        if (delimiter) waiting.push({ delimiter, expands: !quoted });
        else if (word) cases += word === "case" ? 1 : word === "esac" ? -1 : 0;
        else this.step();
      }
    }
  }

  /** Reads text in which only expansions and backslashes are special, up to `closer` or to `end`. */
  private text(closer?: string, end = this.script.length): void {
    while (this.at < end && !(closer && this.take(closer))) this.step();
  }

  private hereDocument({ delimiter, expands }: HereDocument): void {
    while (this.at < this.script.length) {
      const end = this.endOfLine();
      const isLast = this.script.slice(this.at, end).replace(/^\t+/, "") === delimiter;
      if (expands && !isLast) this.text(undefined, end);
      this.at = Math.max(this.at, end + 1);
      if (isLast) return;
    }
  }

  /** Passes one character, an escaped one or a whole expansion. */
  private step(): void {
    const from = this.at;
    this.depth++;
    if (this.take("$(")) this.code(")");
    else if (this.take("${")) this.text("}");
    else if (this.take("`")) this.skipPast("`", { escapes: true });
    else if (!this.match(VARIABLE)) this.at += this.script[from] === "\\" || this.script.startsWith("$$", from) ? 2 : 1;
    this.depth--;
    const passed = this.script.slice(from, this.at);
    if (this.depth === 0 && /^[$`]./s.test(passed) && passed !== "$$" && !LEFT_ALONE.test(passed))
      this.found.push({ from, to: this.at });
  }

  private skipPast(closer: string, { escapes }: { escapes: boolean }): void {
    while (this.at < this.script.length && !this.take(closer))
      this.at += escapes && this.script[this.at] === "\\" ? 2 : 1;
  }

  private endOfLine(): number {
    const end = this.script.indexOf("\n", this.at);
    return end < 0 ? this.script.length : end;
  }

  private take(text: string): boolean {
    const isNext = this.script.startsWith(text, this.at);
    if (isNext) this.at += text.length;
    return isNext;
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.script);
    if (match) this.at = pattern.lastIndex;
    return match;
  }
}

/** The outermost expansions of a bash script that each give one text, in order. */
export function expansionsIn(script: string): Expansion[] {
  const scanner = new Scanner(script);
  scanner.code();
  return scanner.found;
}
