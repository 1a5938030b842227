/** The row of a statement that cannot come back empty, such as an insert with `returning`. */
export function only<Row>(rows: Row[]): Row {
  const [row] = rows;
  if (row === undefined || rows.length > 1) throw new Error(`Expected 1 row, got ${rows.length}.`);
  return row;
}
