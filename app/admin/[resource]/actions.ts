"use server";

import { createRow, runAction, updateRow } from "@/lib/admin/kit/write-service";
import { openResource } from "@/lib/admin/resources";
import { capitalize } from "@/lib/core/words";
import { userAction } from "@/lib/web/action";
import { decodeForm } from "@/lib/web/decode-form";
import { resourcePath, rowPath } from "./paths";

// The form's own fields start with an underscore, so that they cannot meet a column's name.

export const createRowAction = userAction(async (ctx, { _resource, ...values }) => {
  const resource = openResource(ctx, _resource);
  const { id } = await createRow(ctx, resource, values);
  return {
    notice: `${capitalize(resource.noun)} created`,
    redirectTo: rowPath(resource, id),
    tags: resource.tags,
  };
});

export const updateRowAction = userAction(
  async (ctx, { _resource, _id = "", _version, _opened, ...values }) => {
    const resource = openResource(ctx, _resource);
    const { opened } = decodeForm({ opened: _opened }, { opened: "json" });
    await updateRow(ctx, resource, { id: _id, version: _version, opened, values });
    return {
      notice: "Changes saved",
      redirectTo: resource.single ? resourcePath(resource) : resourcePath(resource, _id),
      tags: resource.tags,
    };
  },
);

export const runRowAction = userAction(
  async (ctx, { _resource, _action, _rows, _fromDetail, ...values }) => {
    const resource = openResource(ctx, _resource);
    const { rows } = decodeForm({ rows: _rows }, { rows: "json" });
    const { action, redirectTo } = await runAction(ctx, resource, {
      action: _action,
      rows,
      values,
    });
    return {
      notice: action.notice ?? `${action.label}: done`,
      redirectTo: action.name === "delete" && _fromDetail ? resourcePath(resource) : redirectTo,
      tags: resource.tags,
    };
  },
);
