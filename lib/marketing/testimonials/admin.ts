import { testimonials } from "@slipway/db/schema";
import { Quote } from "lucide-react";
import { defineResource } from "@/lib/admin/kit/define";
import { testimonialsTag } from "../schemas";

const confidential = { confidential: true };

// There is no edit: these are other people's words.
export const testimonialsAdmin = defineResource({
  table: testimonials,
  description: "What users say. The approved ones are on the home page and on /testimonials.",
  icon: Quote,
  group: "Inbox",
  fields: ["name", "byline", "quote", "rating", "status", "userId", "createdAt"],
  overrides: {
    name: confidential,
    byline: confidential,
    quote: { ...confidential, kind: "longText" },
    userId: confidential,
    status: { tones: { pending: "warning", approved: "success" } },
    createdAt: { label: "Received" },
  },
  list: ["name", "status", "quote", "rating", "createdAt"],
  search: ["name", "quote"],
  filters: ["status", "userId"],
  sort: ["-createdAt"],
  actions: {
    approve: {
      set: { status: "approved" },
      when: ({ status }) => status !== "approved",
      description: "It is shown on the public site.",
      notice: "Approved",
      bulk: true,
    },
    reject: {
      set: { status: "rejected" },
      when: ({ status }) => status !== "rejected",
      notice: "Rejected",
      bulk: true,
    },
  },
  delete: true,
  tags: [testimonialsTag],
});
