import { expect, test } from "vitest";
import { MissingWhereError, requireWhere } from "@/db/where-guard";

test.each([
  "delete from items",
  "UPDATE items SET name = 'x'",
  "update items set name = 'where'",
  String.raw`update items set name = E'it\'s where'`,
  "update items set name = $$ where $$",
  'update items set "where" = 1',
  "delete from items -- where id = 1",
  "/* where */ delete from items",
  "update items set name = (select name from labels where id = 1)",
  "with gone as (delete from items returning id) select * from gone where true",
  "with old as (select id from items where true) delete from items",
  "select 1 where true; delete from items",
  "delete from items; select 1 where true",
])("refuses: %s", (statement) => {
  expect(() => requireWhere(statement)).toThrow(MissingWhereError);
});

test.each([
  "delete from items where id = $1",
  "update items set name = (select 'x') where id = $1 returning *",
  "with gone as (delete from items where id = $1 returning id) select * from gone",
  "select * from items for update",
  "select * from items for no key update",
  "insert into items values (1) on conflict (id) do update set name = 'x'",
  "alter table a add foreign key (b) references c(id) on delete cascade on update no action",
  "grant select, update, delete on items to someone",
  "select 'delete from items'",
  "create function f() returns void as $body$ delete from items $body$ language sql",
])("allows: %s", (statement) => {
  expect(() => requireWhere(statement)).not.toThrow();
});
