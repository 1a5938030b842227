import { check, index, pgTable, primaryKey, text, unique, uuid } from "drizzle-orm/pg-core";
import { workspacePolicy } from "../tenancy";
import { createdAt, id, instant, isOneOf } from "./columns";
import { workspaceId } from "./workspaces";

export const keyScopes = ["read", "write"] as const;
export type KeyScope = (typeof keyScopes)[number];

export const apiKeys = pgTable(
  "api_keys",
  {
    id: id(),
    workspaceId: workspaceId(),
    name: text().notNull(),
    scope: text({ enum: keyScopes }).notNull(),
    tokenHash: text().notNull(),
    /** The last characters, to recognize a key by. */
    ending: text().notNull(),
    expiresAt: instant(),
    lastUsedAt: instant(),
    createdAt: createdAt(),
  },
  (table) => [
    unique("api_keys_token_hash_key").on(table.tokenHash),
    check("api_keys_scope_check", isOneOf(table.scope, keyScopes)),
    index("api_keys_workspace_id_idx").on(table.workspaceId),
    workspacePolicy(table.workspaceId),
  ],
);

/** What each `Idempotency-Key` has created. */
export const idempotencyKeys = pgTable(
  "idempotency_keys",
  {
    workspaceId: workspaceId(),
    keyHash: text().notNull(),
    requestHash: text().notNull(),
    recordId: uuid().notNull(),
    expiresAt: instant().notNull(),
  },
  (table) => [
    primaryKey({ name: "idempotency_keys_pkey", columns: [table.workspaceId, table.keyHash] }),
    workspacePolicy(table.workspaceId),
  ],
);

export type ApiKeyRow = typeof apiKeys.$inferSelect;
export type NewApiKeyRow = typeof apiKeys.$inferInsert;
export type IdempotencyKeyRow = typeof idempotencyKeys.$inferSelect;
export type NewIdempotencyKeyRow = typeof idempotencyKeys.$inferInsert;
