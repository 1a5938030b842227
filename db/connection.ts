import postgres from "postgres";

export const tlsModes = ["disable", "prefer", "require", "verify-full"] as const;
export type TlsMode = (typeof tlsModes)[number];

export interface ConnectionOptions {
  /** Chooses the defaults for many short-lived instances: a small pool that is soon let go. */
  serverless?: boolean;
  poolSize?: number;
  /** In seconds, as are the other timeouts. Also bounds the wait for a pooled connection. */
  connectTimeout?: number;
  idleTimeout?: number;
  /** 0 for no limit. */
  statementTimeout?: number;
  /** Defaults to the URL's `sslmode`, then to `disable` on this machine and `verify-full` elsewhere. */
  tls?: TlsMode;
  /** Whether a transaction pooler may be in between. Assumed, unless the URL looks direct. */
  pooler?: boolean;
}

export type DriverOptions = postgres.Options<Record<string, never>>;

// Hosts add these for other clients. A driver would send them on to the server, which refuses them.
const hints = [
  "pgbouncer",
  "supa",
  "workaround",
  "connection_limit",
  "pool_timeout",
  "schema",
  "uselibpqcompat",
];

export function connect(url: string, options: ConnectionOptions = {}): postgres.Sql {
  return postgres(withoutHints(url).href, driverOptions(url, options));
}

export function driverOptions(url: string, options: ConnectionOptions = {}): DriverOptions {
  const {
    serverless = false,
    poolSize = serverless ? 3 : 10,
    connectTimeout = 10,
    idleTimeout = serverless ? 5 : 60,
    statementTimeout = 30,
    tls = defaultTls(url),
    pooler = !looksDirect(url),
  } = options;

  return {
    max: poolSize,
    connect_timeout: connectTimeout,
    queue_timeout: connectTimeout,
    idle_timeout: idleTimeout,
    // The driver cancels a slow statement itself, which also works through a pooler.
    query_timeout: statementTimeout,
    ssl: tls === "disable" ? false : tls,
    // Looking up a type takes a second connection, which deadlocks behind a busy pooler.
    fetch_types: false,
    onnotice: () => {},
    ...(pooler
      ? // Poolers lose prepared statements and refuse startup settings; Supavisor hangs on pipelines.
        { prepare: false, max_pipeline: 1 }
      : { connection: { statement_timeout: Math.round(statementTimeout * 1000) } }),
  };
}

/** The same address and TLS rule for `pg`, the driver that the job queue uses. */
export function libpqUrl(url: string, { tls = defaultTls(url) }: ConnectionOptions = {}): string {
  const address = withoutHints(url);
  const { searchParams } = address;
  if (searchParams.get("sslrootcert") === "system") {
    searchParams.delete("sslrootcert");
    searchParams.set("sslmode", "verify-full");
  }
  if (tls) searchParams.set("sslmode", tls);
  // Without it, `pg` reads `require` as `verify-full`.
  searchParams.set("uselibpqcompat", "true");
  return address.href;
}

export function isLocalDatabase(url: string): boolean {
  const { hostname, searchParams } = new URL(url);
  const host = searchParams.getAll("host").at(-1) ?? hostname;
  return /^(localhost|127(\.\d+){3}|\[::1\]|\/[^,]*)$/.test(host);
}

/** Whether the connection fails rather than go unencrypted, when no option says otherwise. */
export function requiresTls(url: string): boolean {
  const query = Object.fromEntries(new URL(url).searchParams);
  const mode = defaultTls(url) ?? query.sslmode ?? query.ssl;
  return (
    query.sslrootcert === "system" || /^(require|verify-ca|verify-full|true)$/.test(mode ?? "")
  );
}

function withoutHints(url: string): URL {
  const address = new URL(url);
  for (const name of hints) address.searchParams.delete(name);
  return address;
}

/** `undefined` leaves the choice to the URL. */
function defaultTls(url: string): TlsMode | undefined {
  const { searchParams } = new URL(url);
  if (["sslmode", "ssl", "sslrootcert"].some((name) => searchParams.has(name))) return undefined;
  if (isLocalDatabase(url)) return "disable";
  // Supabase's certificates are signed by an authority of its own, which no system knows.
  return /\.supabase\.com?$/.test(new URL(url).hostname) ? "require" : "verify-full";
}

function looksDirect(url: string): boolean {
  const { hostname, port, searchParams } = new URL(url);
  return (
    ["", "5432"].includes(port) &&
    !/pool|bouncer|proxy/.test(hostname) &&
    searchParams.get("pgbouncer") !== "true"
  );
}
