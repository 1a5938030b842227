// Loaded into drizzle-kit. It asks for the columns of each key in no order, takes a key whose
// columns came in another one for changed, and offers to truncate its table. This adds the order.
import pg from "pg";

const inKeyOrder = ` order by (
  select ordinal_position from information_schema.key_column_usage as key
  where (key.table_schema, key.table_name, key.constraint_name, key.column_name)
    = (tc.table_schema, tc.table_name, tc.constraint_name, c.column_name))`;

pg.Pool.prototype.query = new Proxy(pg.Pool.prototype.query, {
  apply(query, pool, [statement, ...rest]) {
    if (statement.text?.startsWith("SELECT c.column_name, c.data_type, constraint_type"))
      statement.text = statement.text.replace(/;$/, inKeyOrder);
    return Reflect.apply(query, pool, [statement, ...rest]);
  },
});
