// The whole API, put together from the features' parts.
import { z } from "zod";
import type { FeatureApi, Operation } from "./contract";
import * as registry from "./registry";

export const basePath = "/api/v1/workspaces/{slug}";

// The largest first.
const parts = Object.values<FeatureApi>(registry).sort(
  (a, b) => b.operations.length - a.operations.length,
);

export const operations: Operation[] = parts.flatMap((part) => part.operations);

const problem = z.object({
  type: z.string(),
  title: z.string(),
  status: z.int(),
  code: z.string(),
  detail: z.string(),
  errors: z.record(z.string(), z.string()).optional(),
  upgradeUrl: z.string().optional(),
});

export const resources: Record<string, z.ZodObject> = Object.assign(
  {},
  ...parts.map((part) => part.resources),
  { Problem: problem },
);
