import { stringify } from "csv-stringify/sync";

export type Cell = string | number | null | undefined;

/** A spreadsheet runs a cell that starts like this as a formula. Some also accept the full-width characters. */
const FORMULA = /^'*\s*[=+\-@＝＋－＠]|^[\t\r]/;

function linesOf(rows: Cell[][]): string {
  const safe = rows.map((row) =>
    row.map((cell) => (typeof cell === "string" && FORMULA.test(cell) ? `'${cell}` : cell)),
  );
  return stringify(safe, { quoted_string: true, record_delimiter: "windows" });
}

/**
 * CSV for a spreadsheet: it has a byte-order mark, all text is quoted, and text that looks like a formula is escaped.
 */
export function toCsv(rows: Cell[][]): string {
  return `\ufeff${linesOf(rows)}`;
}

/** `toCsv`, a batch at a time. The header waits for the first batch, so a failure to start comes before any text. */
export async function* streamCsv<Row>(
  header: Cell[],
  batches: AsyncIterable<Row[]>,
  cellsOf: (row: Row) => Cell[],
): AsyncGenerator<string> {
  let start = toCsv([header]);
  for await (const rows of batches) {
    yield start + linesOf(rows.map(cellsOf));
    start = "";
  }
  if (start) yield start;
}

/** Undoes what `toCsv` did to a cell that looked like a formula. */
export function unescapeFormula(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell.slice(1)) ? cell.slice(1) : cell;
}
