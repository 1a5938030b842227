// Written through the services, so that each sample item has a true history.

import { addComment } from "@/lib/comments/service";
import type { WorkspaceContext } from "@/lib/core/context";
import { reviewItem, submitItem } from "@/lib/items/review-service";
import { createItem, updateItem } from "@/lib/items/service";
import { trashItem } from "@/lib/items/trash-service";
import { createLabel } from "@/lib/labels/service";

const tools = [
  ["Lucide", "https://lucide.dev", "Design", "icons", "The icon set used across this app."],
  [
    "Tailwind CSS",
    "https://tailwindcss.com",
    "Design",
    "css,open source",
    "Utility classes over the tokens in globals.css.",
  ],
  [
    "Biome",
    "https://biomejs.dev",
    "Quality",
    "linting,open source",
    "Formats the code and enforces the layer rules.",
  ],
  [
    "Vitest",
    "https://vitest.dev",
    "Quality",
    "testing",
    "Runs the unit tests, and the service tests on a real database.",
  ],
  [
    "Playwright",
    "https://playwright.dev",
    "Quality",
    "testing,browser",
    "Drives a real browser through the production build.",
  ],
  [
    "Zod",
    "https://zod.dev",
    "Back end",
    "typescript,validation",
    "Parses every input, and the environment.",
  ],
  [
    "Better Auth",
    "https://www.better-auth.com",
    "Back end",
    "security,typescript",
    "Accounts, passwords and sessions.",
  ],
  [
    "Drizzle ORM",
    "https://orm.drizzle.team",
    "Data",
    "sql,typescript",
    "The typed schema, the queries and the migrations.",
  ],
  [
    "Next.js",
    "https://nextjs.org",
    "Front end",
    "react,typescript,open source",
    "Pages, server actions and the REST routes.",
  ],
] as const;

const tagColors = {
  typescript: "blue",
  "open source": "green",
  testing: "yellow",
  security: "red",
  sql: "purple",
  react: "teal",
};

export async function seedAcmeItems(
  owner: WorkspaceContext,
  member: WorkspaceContext,
): Promise<void> {
  const engineering = await createLabel(owner, { kind: "category", name: "Engineering" });
  for (const name of ["Back end", "Data", "Front end"])
    await createLabel(owner, { kind: "category", name, parentId: engineering.id });
  for (const [name, color] of Object.entries(tagColors))
    await createLabel(owner, { kind: "tag", name, color });

  const retired = await createItem(member, {
    name: "Old release checklist",
    description: "A sample item in the trash. Open it to restore it.",
  });
  await trashItem(owner, { id: retired.id });

  for (const [name, sourceUrl, category, tags, description] of tools) {
    const author = category === "Quality" ? member : owner;
    const { id } = await createItem(author, {
      name,
      sourceUrl,
      category,
      description,
      tags: tags.split(","),
    });
    if (category === "Design") continue;
    // What the owner reviews, the owner submits: a seed must send no mail.
    await submitItem(name === "Biome" ? owner : author, { id });
    if (name === "Biome")
      await reviewItem(owner, { id, verdict: "reject", notes: "Say which rules we use." });
    else if (author === owner) await reviewItem(owner, { id, verdict: "approve" });
  }

  const { id } = await createItem(member, {
    name: "Postgres",
    slug: "postgresql",
    description: "The database.",
    category: "Data",
    tags: ["sql"],
  });
  await updateItem(member, {
    id,
    description: "The database. Row-level security keeps each workspace’s rows apart.",
    sourceUrl: "https://www.postgresql.org",
  });
  await updateItem(owner, {
    id,
    name: "PostgreSQL",
    tags: ["sql", "open source"],
    collections: ["Getting started"],
    featured: true,
    notes: "Use the project’s full name.",
  });
  await submitItem(owner, { id });
  await reviewItem(owner, { id, verdict: "approve", notes: "Everything else depends on it." });
  await addComment(member, { itemId: id, body: "A sample comment. Versions 15 to 18 all work." });
}

export async function seedGlobexItems(owner: WorkspaceContext): Promise<void> {
  await createItem(owner, {
    name: "MDN Web Docs",
    description: "A sample item that only Globex can see.",
    sourceUrl: "https://developer.mozilla.org",
    category: "Reference",
  });
}
