import type { z } from "zod";

export interface Operation {
  id: string;
  method: "GET" | "POST" | "PATCH" | "DELETE";
  /** Below `basePath`. */
  path: string;
  summary: string;
  description: string;
  query?: z.ZodObject;
  headers?: z.ZodObject;
  body?: z.ZodObject | "csv";
  status: number;
  /** The name of a resource, or "csv". */
  answer?: string;
}

/** A feature's part of the API's description. */
export interface FeatureApi {
  operations: Operation[];
  resources: Record<string, z.ZodObject>;
}
