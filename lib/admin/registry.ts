// Every resource of the admin. One line here gives it its pages, and its place in the navigation.
export { auditLogAdmin } from "@/lib/audit/admin";
export * from "@/lib/billing/admin";
export * from "@/lib/blog/admin";
export * from "@/lib/marketing/admin";
export { membershipsAdmin } from "@/lib/members/admin";
export { grantsAdmin, plansAdmin } from "@/lib/plans/admin";
export { securityLogAdmin } from "@/lib/security-log/admin";
export { usersAdmin } from "@/lib/users/admin";
export { workspacesAdmin } from "@/lib/workspaces/admin";
