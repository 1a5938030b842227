import "server-only";
import { z } from "zod";
import { auth } from "@/lib/auth/better-auth";
import { signInSchema, signUpSchema } from "@/lib/auth/schemas";
import { notFoundError } from "@/lib/core/errors";
import { parse } from "@/lib/core/input";
import { readJson } from "./request";

/** Better Auth serves many more. Each one that is opened is a way around our own rules. */
const endpoints: Record<string, z.ZodObject> = {
  "GET /api/auth/get-session": z.object({}),
  "POST /api/auth/sign-in/email": signInSchema,
  "POST /api/auth/sign-up/email": signUpSchema,
  "POST /api/auth/sign-out": z.object({}),
};

/** Hands a request to Better Auth if its endpoint is listed, with only the fields that we accept. */
export async function handleAuthRequest(request: Request): Promise<Response> {
  const { method, url } = request;
  const schema = endpoints[`${method} ${new URL(url).pathname}`];
  if (!schema) throw notFoundError("endpoint");

  const takesFields = Object.keys(schema.shape).length > 0;
  const fields = takesFields ? parse(schema, await readJson(request)) : {};
  const headers = new Headers(request.headers);
  headers.set("content-type", "application/json");
  headers.delete("content-length");
  const body = method === "GET" ? null : JSON.stringify(fields);
  return auth().handler(new Request(url, { method, headers, body }));
}
