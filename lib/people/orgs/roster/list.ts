import { cleanCell, MAX_CELL, parseMailbox, type RawRow, TITLE } from "./cells";

const ADDRESS = /<[^<>@]{0,254}@[^<>]{0,254}>|(?<![^\s,;|<>"])[^\s,;|<>"@]*@[^\s,;|<>"]*/g;
const cleanName = (text: string): string =>
  cleanCell(
    text
      .slice(0, MAX_CELL)
      .replace(/^[\s,;|"]+|[\s,;|"]+$/g, "")
      .replace(/"?[\t;]"?|","/g, " "),
  );

const SEVERAL =
  "It has several addresses, and no heading says which is the person's own. Add headings, or put one address on each line.";
/** A line with more addresses than this for each other cell is a list with a typing mistake, not a person's row. */
const MAX_ADDRESSES_IN_ROW = 4;

/** `before` is the text since the address before. `bracketed` is for `Name <address>`. */
type Found = { email: string; before: string; bracketed: boolean };
/** `rest` is the text after the last address. */
type Line = { found: Found[]; rest: string };

function splitLine(content: string): Line {
  let end = 0;
  const found = (content.includes("@") ? [...content.matchAll(ADDRESS)] : []).map((match) => {
    const before = content.slice(end, match.index);
    end = match.index + match[0].length;
    return { email: parseMailbox(cleanCell(match[0])).email, before, bracketed: match[0].startsWith("<") };
  });
  return { found, rest: content.slice(end) };
}

/** Whether a line has several addresses and also cells that describe one person, such as a name or a department. */
function describesOnePerson({ found, rest }: Line): boolean {
  const [first, ...others] = found;
  if (!first || others.length === 0) return false;
  // The last piece touches the address, so it is that address's name. A mail program writes "Roy, Uma <address>".
  const cells = found.flatMap(({ before, bracketed }) =>
    (bracketed ? before.slice(-MAX_CELL).replace(/"[^"]*"\s*$|, /g, " ") : before).split(/[,;\t|]/).slice(0, -1),
  );
  const onlyFirstIsNamed =
    !first.bracketed && /[^:]$/.test(cleanName(first.before)) && !others.some(({ before }) => cleanName(before));
  const details = [...cells, rest].filter((cell) => /[\p{L}\d]/u.test(cell)).length || Number(onlyFirstIsNamed);
  return details * MAX_ADDRESSES_IN_ROW >= found.length;
}

/** Whether most lines share a later address with another line, as people share a manager. */
function sharesLaterAddresses(lines: Line[]): boolean {
  const several = lines.filter(({ found }) => found.length > 1);
  const owners = new Map<string, Set<string | undefined>>();
  for (const { found } of several)
    for (const { email } of found.slice(1)) owners.set(email, (owners.get(email) ?? new Set()).add(found[0]?.email));
  const sharing = several.filter(({ found }) => found.slice(1).some(({ email }) => (owners.get(email)?.size ?? 0) > 1));
  return sharing.length * 2 > several.length;
}

/**
 * Reads text with no header: one or more addresses on each line, perhaps with names, as copied from a mail program.
 * If the lines are rows of an irregular table, a second address may be a manager's or a recovery address, so a row with
 * several invites nobody.
 */
export function readList(text: string): RawRow[] {
  const lines = text.split("\n").map(splitLine);
  const firstAddress = lines.findIndex(({ found }) => found.length > 0);
  const areRows = lines.some(describesOnePerson) || sharesLaterAddresses(lines);
  return lines.flatMap(({ found, rest }, index): RawRow[] => {
    const blank = { line: index + 1, role: "", teams: "" };
    const [first] = found;
    if (!first)
      return cleanName(rest)
        ? [{ ...blank, email: "", name: cleanName(rest), skip: index < firstAddress ? TITLE : undefined }]
        : [];
    if (areRows && new Set(found.map(({ email }) => email.toLowerCase())).size > 1)
      return [{ ...blank, email: first.email, name: cleanName(first.before), problem: SEVERAL }];
    const after = found.length === 1 ? cleanName(rest.split(/[\t;]/).find(cleanName) ?? "") : "";
    return found.map(({ email, before }) => ({ ...blank, email, name: cleanName(before) || after }));
  });
}
