import { feedback } from "@slipway/db/schema";
import { MessageSquareText } from "lucide-react";
import { defineResource } from "@/lib/admin/kit/define";

const theirs = { readOnly: true, confidential: true };

export const feedbackAdmin = defineResource({
  table: feedback,
  description: "What users have sent from inside the app.",
  icon: MessageSquareText,
  group: "Inbox",
  fields: ["message", "kind", "status", "userId", "page", "adminNote", "createdAt"],
  overrides: {
    message: theirs,
    kind: { tones: { bug: "destructive", feature: "primary" } },
    status: { tones: { new: "warning", planned: "primary", done: "success" } },
    userId: theirs,
    page: theirs,
    adminNote: { confidential: true, hint: "Only site admins see it." },
    createdAt: { label: "Received" },
  },
  title: "kind",
  list: ["message", "kind", "status", "userId", "createdAt"],
  search: ["message", "page"],
  filters: ["status", "kind", "userId"],
  sort: ["-createdAt"],
  edit: true,
  delete: true,
});
