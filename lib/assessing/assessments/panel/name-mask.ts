import type { MarkedAnswer } from "../../../engine/questions/marked";
import type { RecordingEvent } from "../../../learning/terminal/recorder";

// People leave their name in their work: in `user.name`, a branch, a commit message or a signed answer. Where names are
// hidden, each character of it is replaced by one asterisk, so that a terminal's columns stay in place.

export type Person = { name: string; email: string | null };

const MASK = "*";
/** A shorter part of a name or an address is too likely to be an ordinary word, such as "de" or "git". */
const MIN_NAME_PART = 3;
const MIN_MAILBOX = 4;
const UNSPACED_SCRIPT = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}]/u;
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are a terminal's control sequences
const CONTROL_OR_CHARACTER = /(\x1b\[[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)|\x1b\(B| \r(?!\n)|\x07)|./gs;

function patternFor({ name, email }: Person): RegExp | undefined {
  const parts = name.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  const mailbox = email?.split("@")[0] ?? "";
  const spellings = [
    email ?? "",
    name.trim(),
    parts.join(""),
    mailbox.length >= MIN_MAILBOX ? mailbox : "",
    ...parts.filter((part) => part.length >= MIN_NAME_PART || UNSPACED_SCRIPT.test(part)),
  ].flatMap((text) => {
    const decomposed = text.normalize("NFD");
    return [text.normalize("NFC"), decomposed, decomposed.replace(/\p{M}/gu, "")];
  });
  const choices = [...new Set(spellings)]
    .filter((text) => /\p{L}/u.test(text))
    .sort((one, other) => other.length - one.length)
    .map((text) => {
      const literal = text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
      return UNSPACED_SCRIPT.test(text) ? literal : `(?<!\\p{L})${literal}(?!\\p{L})`;
    });
  return choices.length > 0 ? new RegExp(choices.join("|"), "giu") : undefined;
}

/** Returns a function that hides the person's name, its parts and their address, in any case and without accents too. */
export function nameMask(person: Person): (text: string) => string {
  const pattern = patternFor(person);
  return (text) => (pattern ? text.replace(pattern, (found) => MASK.repeat(found.length)) : text);
}

/** Masks every text in the response, whatever the type of question: what was typed, and what a command printed. */
export function maskAnswer(answer: MarkedAnswer, mask: (text: string) => string): MarkedAnswer {
  const { type, ...fields } = answer.response;
  const masked = Object.entries(fields).map(([name, value]) => [name, typeof value === "string" ? mask(value) : value]);
  return { ...answer, response: { type, ...Object.fromEntries(masked) } };
}

/** Where each character that takes up room on the screen is. With `erasing`, a backspace takes back the one before. */
function printedOffsets(output: string, erasing: boolean): number[] {
  const offsets: number[] = [];
  for (const { 0: text, 1: control, index } of output.matchAll(CONTROL_OR_CHARACTER)) {
    if (text !== "\b" && !control) offsets.push(index);
    else if (text === "\b" && erasing) offsets.pop();
  }
  return offsets;
}

/** A typed name is echoed a letter at a time, with corrections and colours between, so the whole output is searched. */
export function maskRecording(person: Person, events: RecordingEvent[]): RecordingEvent[] {
  const pattern = patternFor(person);
  if (!pattern) return events;
  // Masking it as it stands first covers what is inside a control sequence, such as a window's title.
  const output = events.map(([, data]) => (typeof data === "string" ? data : "")).join("");
  const masked = nameMask(person)(output).split("");
  // A backspace is sent both for a correction and for a move of the cursor, so both readings are tried.
  for (const erasing of [false, true]) {
    const offsets = printedOffsets(output, erasing);
    const printed = offsets.map((offset) => output[offset]).join("");
    for (const { 0: found, index } of printed.matchAll(pattern))
      for (const offset of offsets.slice(index, index + found.length)) masked[offset] = MASK;
  }
  let end = 0;
  return events.map(([time, data]) => {
    if (typeof data !== "string") return [time, data];
    end += data.length;
    return [time, masked.slice(end - data.length, end).join("")];
  });
}
