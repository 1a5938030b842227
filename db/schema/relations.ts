import { relations } from "drizzle-orm";
import { accounts, sessions, users } from "./auth";
import { passkeys } from "./credentials";
import { comments } from "./discussion";
import { items } from "./items";
import { itemLabels, labels } from "./labels";
import { invitations, memberships, workspaces } from "./workspaces";

export const usersRelations = relations(users, ({ many }) => ({
  sessions: many(sessions),
  accounts: many(accounts),
  passkeys: many(passkeys),
  memberships: many(memberships),
}));

export const sessionsRelations = relations(sessions, ({ one }) => ({
  user: one(users, { fields: [sessions.userId], references: [users.id] }),
}));

export const accountsRelations = relations(accounts, ({ one }) => ({
  user: one(users, { fields: [accounts.userId], references: [users.id] }),
}));

export const passkeysRelations = relations(passkeys, ({ one }) => ({
  user: one(users, { fields: [passkeys.userId], references: [users.id] }),
}));

export const workspacesRelations = relations(workspaces, ({ many }) => ({
  memberships: many(memberships),
  invitations: many(invitations),
  items: many(items),
}));

export const membershipsRelations = relations(memberships, ({ one }) => ({
  workspace: one(workspaces, { fields: [memberships.workspaceId], references: [workspaces.id] }),
  user: one(users, { fields: [memberships.userId], references: [users.id] }),
}));

export const invitationsRelations = relations(invitations, ({ one }) => ({
  workspace: one(workspaces, { fields: [invitations.workspaceId], references: [workspaces.id] }),
  inviter: one(users, { fields: [invitations.invitedBy], references: [users.id] }),
}));

export const itemsRelations = relations(items, ({ one, many }) => ({
  workspace: one(workspaces, { fields: [items.workspaceId], references: [workspaces.id] }),
  comments: many(comments),
  creator: one(users, { fields: [items.createdBy], references: [users.id] }),
  itemLabels: many(itemLabels),
}));

export const commentsRelations = relations(comments, ({ one }) => ({
  item: one(items, {
    fields: [comments.workspaceId, comments.itemId],
    references: [items.workspaceId, items.id],
  }),
  author: one(users, { fields: [comments.createdBy], references: [users.id] }),
}));

export const labelsRelations = relations(labels, ({ many }) => ({
  itemLabels: many(itemLabels),
}));

export const itemLabelsRelations = relations(itemLabels, ({ one }) => ({
  item: one(items, {
    fields: [itemLabels.workspaceId, itemLabels.itemId],
    references: [items.workspaceId, items.id],
  }),
  label: one(labels, {
    fields: [itemLabels.workspaceId, itemLabels.labelId],
    references: [labels.workspaceId, labels.id],
  }),
}));
