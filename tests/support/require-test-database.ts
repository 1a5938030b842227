import { afterAll } from "vitest";
import { database } from "@/lib/core/database";

if (!process.env.DATABASE_URL?.includes("/slipway_test_")) {
  throw new Error("These tests need a throwaway database. Run: npm test -- integration");
}

afterAll(() => database().$client.end());
