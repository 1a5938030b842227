// Next.js's cache exists only inside a request, so this watches what the actions ask of it.
import { workspaces } from "@slipway/db/schema";
import { updateTag } from "next/cache";
import { expect, test, vi } from "vitest";
import { runRowAction, updateRowAction } from "@/app/admin/[resource]/actions";
import { defineResource } from "@/lib/admin/kit/define";
import { getRow } from "@/lib/admin/kit/read-service";
import { resources } from "@/lib/admin/resources";
import { currentUser } from "@/lib/web/viewer";
import { aUser, aWorkspace } from "../support/fixtures";

vi.mock("server-only", () => ({}));
vi.mock("next/cache", () => ({ refresh: vi.fn(), updateTag: vi.fn() }));
vi.mock("next/navigation", () => ({ redirect: vi.fn(), unstable_rethrow: vi.fn() }));
vi.mock("@/lib/web/after");
vi.mock("@/lib/web/cookies");
vi.mock("@/lib/web/viewer");

test("a write expires the resource's tags, and a refused one does not", async () => {
  const tagged = defineResource({
    table: workspaces,
    slug: "tagged",
    fields: ["name"],
    edit: true,
    delete: true,
    tags: ["a", "b"],
  });
  resources.push(tagged);
  const admin = await aUser({ role: "admin" });
  currentUser.mockResolvedValue(admin);
  const { id } = (await aWorkspace()).workspace;
  const tagsExpiredBy = async (action, fields) => {
    const form = new FormData();
    for (const [name, value] of Object.entries({ _resource: "tagged", ...fields }))
      form.set(name, value);
    updateTag.mockClear();
    await action({}, form);
    return updateTag.mock.calls.flat();
  };
  const edit = { _id: id, _version: (await getRow(admin, tagged, id)).version, name: "New" };

  expect(await tagsExpiredBy(updateRowAction, edit)).toEqual(["a", "b"]);
  expect(await tagsExpiredBy(updateRowAction, edit)).toEqual([]);
  const _rows = JSON.stringify([await getRow(admin, tagged, id)]);
  expect(await tagsExpiredBy(runRowAction, { _action: "delete", _rows })).toEqual(["a", "b"]);
});
