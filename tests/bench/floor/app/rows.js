import { connection } from "next/server";

export async function listRows() {
  await connection();
  return Array.from({ length: 25 }, (_, n) => ({
    id: n,
    name: `Item ${n}`,
    status: "approved",
    category: "Deck",
    tags: "amber",
    createdAt: new Date().toISOString(),
  }));
}
