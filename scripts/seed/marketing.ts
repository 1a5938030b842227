import {
  changelogEntries,
  contactMessages,
  faqEntries,
  feedback,
  waitlistEntries,
} from "@slipway/db/schema";
import type { Context } from "@/lib/core/context";
import { daysAgo } from "./past";
import type { Team } from "./teams";

const faq = {
  Accounts: {
    "Can I belong to more than one workspace?":
      "Yes. You get one when you sign up, and can create or be invited to others. Each has its own members, items and plan.",
    "How do I protect my account?":
      "Add a passkey or switch on two-factor under **Account settings, Security**. The activity page lists your sessions, and can end any of them.",
    "Can I take my data with me?":
      "Yes. Your account’s privacy page exports it as one JSON file, and a workspace’s items export as CSV.",
  },
  Billing: {
    "What happens when I reach a limit?":
      "Nothing is deleted. You cannot add more until you make room, or move to [a larger plan](/pricing).",
    "Can I cancel at any time?":
      "Yes. An owner can cancel on the billing page, at once or at the end of the period.",
  },
  Developers: {
    "Is there an API?":
      "Yes. Create a key in your workspace, and read the [API reference](/docs/api).",
  },
};

const changes = [
  {
    version: "0.2.0",
    kind: "feature",
    title: "A blog that you run from the admin",
    body: "Write in Markdown with a live preview, share a draft, and schedule it. *This is a sample entry: edit or delete it in the admin.*",
  },
  {
    version: "0.1.0",
    kind: "feature",
    title: "Workspaces, items and billing",
    body: "- Roles and invitations\n- Review, search, import and export\n- Plans, trials and limits\n\n*This is a sample entry.*",
  },
] as const;

const messages = [
  "A sample message. Can we pay by invoice for a year?",
  "A sample message. Where is our data stored?",
  "A sample message. We would like to import 5,000 rows from a spreadsheet.",
];

const remarks = [
  { kind: "feature", status: "new", message: "Sample feedback: let me save a filter." },
  { kind: "general", status: "done", message: "Sample feedback: the export is hard to find." },
  { kind: "feature", status: "planned", message: "Sample feedback: sort the review queue." },
] as const;

/** No testimonial: the public site shows no words that nobody has said. */
export async function seedMarketing({ db }: Context, teams: Team[]): Promise<void> {
  const questions = Object.entries(faq).flatMap(([category, answers]) =>
    Object.entries(answers).map(([question, answer]) => ({
      category,
      question,
      answer,
      published: true,
    })),
  );
  await db
    .insert(faqEntries)
    .values(questions.map((entry, index) => ({ ...entry, position: (index + 1) * 10 })));
  await db.insert(changelogEntries).values(
    changes.map((change, index) => ({
      ...change,
      publishedAt: daysAgo(2 + index * 19),
    })),
  );

  const when = (index: number) => ({ createdAt: daysAgo(0.6 + index * 4.3) });
  await db.insert(contactMessages).values(
    messages.map((message, index) => ({
      name: `Sample Visitor ${index + 1}`,
      email: `visitor-${index + 1}@example.com`,
      message,
      read: index > 0,
      ...when(index),
    })),
  );
  await db.insert(waitlistEntries).values(
    [4, 5, 6].map((number, index) => ({
      email: `visitor-${number}@example.com`,
      ...when(index),
    })),
  );
  await db.insert(feedback).values(
    teams.flatMap(({ owner }, index) => {
      const remark = remarks[index];
      return remark
        ? {
            ...remark,
            userId: owner.actor.id,
            page: `/w/${owner.workspace.slug}/items`,
            ...when(index),
          }
        : [];
    }),
  );
}
