import { type SQL, sql } from "drizzle-orm";

/** The explicit way to change every row: `db.delete(table).where(allRows)`. */
export const allRows: SQL = sql`true`;

export class MissingWhereError extends Error {
  override name = "MissingWhereError";

  constructor(command: string) {
    super(
      `Refused ${command.toUpperCase()} without a WHERE. Note that and() and or() give no condition when all of theirs are undefined. To change every row, use .where(allRows).`,
    );
  }
}

// Comments and quoted text are matched as whole tokens, so that no word inside them counts.
const tokenPattern =
  /--.*|\/\*[\s\S]*?\*\/|e'(?:[^'\\]|\\.|'')*'|'[^']*'|"[^"]*"|(\$(?:[a-z_]\w*)?\$)[\s\S]*?\1|\w+|[();]/g;

/** Throws for an UPDATE or DELETE with no WHERE of its own, in a CTE too. A subquery's is not its own. */
export function requireWhere(statement: string): void {
  if (!/\b(update|delete)\b/i.test(statement)) return;

  // For each open parenthesis, the command that is still waiting for its WHERE.
  const waiting: (string | undefined)[] = [undefined];
  let previous = ";";

  for (const [token] of `${statement.toLowerCase()}\n;`.matchAll(tokenPattern)) {
    if (token.startsWith("--") || token.startsWith("/*")) continue;
    if (token === "(") {
      waiting.push(undefined);
    } else if (token === ")" || token === ";") {
      const command = waiting.pop();
      if (command) throw new MissingWhereError(command);
      if (waiting.length === 0) waiting.push(undefined);
    } else if (token === "where") {
      waiting[waiting.length - 1] = undefined;
    } else if ((token === "update" || token === "delete") && "();".includes(previous)) {
      // After any other word it is part of FOR UPDATE, DO UPDATE or ON DELETE.
      waiting[waiting.length - 1] = token;
    }
    previous = token;
  }
}
