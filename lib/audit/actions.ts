export const itemActions = [
  "item.created",
  "item.updated",
  "item.status_changed",
  "item.reviewed",
  "item.deleted",
  "item.restored",
] as const;

/** Each is `<entity>.<event>`. */
export const auditActions = [
  ...itemActions,
  "comment.created",
  "comment.deleted",
  "label.created",
  "label.updated",
  "label.deleted",
  "api_key.created",
  "api_key.revoked",
  "workspace.created",
  "workspace.updated",
  "workspace.transferred",
  "workspace.deleted",
  "member.joined",
  "member.role_changed",
  "member.removed",
  "member.left",
  "invitation.created",
  "invitation.resent",
  "invitation.revoked",
] as const;

export type AuditAction = (typeof auditActions)[number];

export const entityTypes = [...new Set(auditActions.map((action) => action.replace(/\..*/, "")))];

/** Whether the entity's name is a person's name or address. */
export function namesAPerson(action: string): boolean {
  return /^(member\.|invitation\.|workspace\.transferred$)/.test(action);
}
