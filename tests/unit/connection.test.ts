import { expect, test } from "vitest";
import { driverOptions, isLocalDatabase, libpqUrl } from "@/db/connection";
import { connectionOptions } from "@/lib/core/database";

test("a laptop gets no TLS, and a remote server a verified one", () => {
  expect(driverOptions("postgres://u@localhost/db").ssl).toBe(false);
  expect(driverOptions("postgres://u@db.example.com/db").ssl).toBe("verify-full");
});

test("the URL's sslmode wins over the default, and the option over both", () => {
  const url = "postgres://u@db.example.com/db?sslmode=require";
  expect(driverOptions(url).ssl).toBeUndefined();
  expect(driverOptions(url, { tls: "disable" }).ssl).toBe(false);
});

test("serverless gets a smaller pool that is let go sooner", () => {
  const url = "postgres://u@db.example.com/db";
  expect(driverOptions(url, connectionOptions({}))).toMatchObject({ max: 10, idle_timeout: 60 });
  expect(driverOptions(url, connectionOptions({ VERCEL: "1" }))).toMatchObject({
    max: 3,
    idle_timeout: 5,
  });
  expect(driverOptions(url, connectionOptions({ VERCEL: "1", DATABASE_POOL_SIZE: 7 })).max).toBe(7);
});

test.each([
  "postgres://u@ep-1-pooler.example.com/db",
  "postgres://u@db.example.com:6543/db",
  "postgres://u@localhost:6432/db",
  "postgres://u@db.example.com/db?pgbouncer=true",
])("%s is treated as a pooler", (url) => {
  const options = driverOptions(url);
  expect(options).toMatchObject({
    prepare: false,
    max_pipeline: 1,
    fetch_types: false,
    query_timeout: 30,
  });
  expect(options.connection).toBeUndefined();
});

test("a direct connection has the server enforce the statement timeout", () => {
  expect(driverOptions("postgres://u@db.example.com:5432/db").connection).toEqual({
    statement_timeout: 30_000,
  });
});

test.each([
  ["postgres://u@localhost/db", true],
  ["postgres://u@127.0.0.1:5433/db", true],
  ["postgres://u@[::1]/db", true],
  ["postgres:///db?host=/var/run/postgresql", true],
  ["postgres://u@localhost.example.com/db", false],
  ["postgres://localhost@db.example.com/db", false],
  ["postgres://u@127.0.0.1.example.com/db", false],
  ["postgres://u@localhost/db?host=db.example.com", false],
  ["postgres://u@localhost/db?host=localhost&host=db.example.com", false],
])("whether %s is local", (url, local) => {
  expect(isLocalDatabase(url)).toBe(local);
});

test.each([
  ["postgres://u@db.example.com/db", "verify-full"],
  ["postgres://u@db.example.com/db?sslmode=require", "require"],
  ["postgres://u@db.example.com/db?sslrootcert=system", "verify-full"],
  ["postgres://u@localhost/db", "disable"],
])("the job queue's driver gets the same TLS for %s", (url, sslmode) => {
  expect(Object.fromEntries(new URL(libpqUrl(url)).searchParams)).toEqual({
    sslmode,
    uselibpqcompat: "true",
  });
});

test("Supabase gets TLS that accepts its own authority, and a lookalike does not", () => {
  for (const host of ["db.abc.supabase.co", "aws-0-eu-west-1.pooler.supabase.com:6543"])
    expect(driverOptions(`postgres://u@${host}/postgres`).ssl).toBe("require");
  expect(driverOptions("postgres://u@supabase.co.example.com/db").ssl).toBe("verify-full");
});
