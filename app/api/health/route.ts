import { connection } from "next/server";
import { isDatabaseUp } from "@/lib/core/health";

export async function GET(): Promise<Response> {
  await connection();
  const up = await isDatabaseUp();
  return Response.json(
    { status: up ? "ok" : "unavailable" },
    { status: up ? 200 : 503, headers: { "cache-control": "no-store" } },
  );
}
