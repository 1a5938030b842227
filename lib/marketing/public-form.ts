import type { Transaction } from "@slipway/db";
import { z } from "zod";
import type { Context, Visit } from "@/lib/core/context";
import { parse } from "@/lib/core/input";
import { inTransaction } from "@/lib/core/transaction";
import { limit } from "@/lib/rate-limit/service";
import { honeypotField } from "./schemas";

const trapped = z.object({ [honeypotField]: z.string().min(1) });

/** Nobody is signed in, and the audit log must not keep an address that it could never erase. */
export const aVisitor: Pick<Context, "actor"> = { actor: { type: "system" } };

/** What every form for visitors does. A program that fills the honeypot is thanked, and ignored. */
export async function acceptPublicForm<Schema extends z.ZodType>(
  visit: Visit,
  schema: Schema,
  input: unknown,
  store: (tx: Transaction, values: z.output<Schema>) => Promise<void>,
): Promise<void> {
  const values = parse(schema, input);
  await limit(visit, "public-form");
  if (!trapped.safeParse(input).success) await inTransaction(visit, (tx) => store(tx, values));
}
