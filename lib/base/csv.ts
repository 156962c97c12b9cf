import { stringify } from "csv-stringify/sync";

export type Cell = string | number | null | undefined;

/** A spreadsheet runs a cell that starts like this as a formula. Some also accept the full-width characters. */
const FORMULA = /^'*\s*[=+\-@＝＋－＠]|^[\t\r]/;

/**
 * CSV for a spreadsheet: it has a byte-order mark, all text is quoted, and text that looks like a formula is escaped.
 */
export function toCsv(rows: Cell[][]): string {
  const safe = rows.map((row) =>
    row.map((cell) => (typeof cell === "string" && FORMULA.test(cell) ? `'${cell}` : cell)),
  );
  return stringify(safe, { bom: true, quoted_string: true, record_delimiter: "windows" });
}

/** Undoes what `toCsv` did to a cell that looked like a formula. */
export function unescapeFormula(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell.slice(1)) ? cell.slice(1) : cell;
}
