import semver from "semver";

const MAX_LENGTH = 256;
const OPERATOR = /(!=|[<>]=?|=[<>]?|~>?|\^)\s*/g;
const TERM = /^(!=|[<>]=?|=[<>]?|~>?|\^)?(v?[\dxX*][\w.*+-]*)$/;
const SPELLINGS: Record<string, string | undefined> = { "=>": ">=", "=<": "<=", "!=": "=" };

type Term = { range: string; negated: boolean; prerelease: boolean };

function termOf(text: string): Term | undefined {
  const [, operator = "", version] = TERM.exec(text) ?? [];
  const range = version && (SPELLINGS[operator] ?? operator) + version;
  if (!range || semver.validRange(range) === null) return undefined;
  return { range, negated: operator === "!=", prerelease: /^[^+]*-/.test(version) };
}

function termsOf(alternative: string): (Term | undefined)[] {
  return alternative
    .replace(/(\S+)\s+-\s+(\S+)/g, ">=$1 <=$2")
    .replace(OPERATOR, "$1")
    .trim()
    .split(/\s*,\s*|\s+/)
    .map(termOf);
}

/**
 * Parses a range as Flux does (Masterminds/semver), or returns undefined if it is invalid. Unlike npm's ranges, it can
 * have commas and `!=`, and naming one pre-release allows the pre-releases of every version.
 */
export function parseRange(text: string): ((version: string) => boolean) | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const alternatives = text.split("||").map(termsOf);
  if (!alternatives.every((terms): terms is Term[] => !terms.includes(undefined))) return undefined;
  return (version) =>
    alternatives.some(
      (terms) =>
        (!semver.prerelease(version) || terms.some((term) => term.prerelease)) &&
        terms.every(({ range, negated }) => semver.satisfies(version, range, { includePrerelease: true }) !== negated),
    );
}

/** The versions at and beside each one that a range names, which is where its answer can change. */
export function edgesOf(text: string): string[] {
  const near = (part: string | undefined): number[] => {
    const number = Number(part) || 0;
    return [...new Set([number, number + 1, Math.max(0, number - 1), 0])];
  };
  return [...text.matchAll(/(\d{1,9})(?:\.(\d{1,9}))?(?:\.(\d{1,9}))?/g)].flatMap(([, major, minor, patch]) =>
    near(major).flatMap((x) => near(minor).flatMap((y) => near(patch).map((z) => `${x}.${y}.${z}`))),
  );
}
