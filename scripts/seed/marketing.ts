import { changelogEntries, faqEntries } from "@slipway/db/schema";
import type { Context } from "@/lib/core/context";

const faq = {
  Accounts: {
    "Can I belong to more than one workspace?":
      "Yes. You get one when you sign up, and can create or be invited to others. Each has its own members, items and plan.",
    "How do I protect my account?":
      "Add a passkey or switch on two-factor under **Account settings, Security**. The activity page lists your sessions, and can end any of them.",
    "Can I take my data with me?":
      "Yes. Your account's privacy page exports it as one JSON file, and a workspace's items export as CSV.",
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
    version: "0.1.0",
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

/** No testimonial: the public site shows no words that nobody has said. */
export async function seedMarketing({ db }: Context): Promise<void> {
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
      publishedAt: new Date(Date.now() - (2 + index * 19) * 86_400_000),
    })),
  );
}
