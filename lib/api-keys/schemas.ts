import { type ApiKeyRow, keyScopes } from "@slipway/db/schema";
import { z } from "zod";
import { clearable, line } from "@/lib/core/fields";

export type ApiKey = Omit<ApiKeyRow, "workspaceId" | "tokenHash">;

export const createKeySchema = z.strictObject({
  name: line(50).min(1),
  scope: z.enum(keyScopes),
  /** `null` for a key that does not expire. */
  days: clearable(z.int().min(1).max(3650)),
});
