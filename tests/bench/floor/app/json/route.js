import { listRows } from "../rows";

export async function GET() {
  return Response.json({ data: await listRows() });
}
