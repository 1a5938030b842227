import { z } from "zod";
import { changesBetween, isEmpty } from "@/lib/audit/changes";
import { entityIdOf } from "@/lib/audit/entity-id";
import * as audit from "@/lib/audit/repository";
import type { Context, UserContext } from "@/lib/core/context";
import { AppError, notFoundError } from "@/lib/core/errors";
import { line, text } from "@/lib/core/fields";
import { invalidInput, parse } from "@/lib/core/input";
import { authorize, requireRecentSignIn } from "@/lib/core/permissions";
import { hashToken } from "@/lib/core/tokens";
import { inTransaction } from "@/lib/core/transaction";
import { inSentenceCase } from "@/lib/core/words";
import { limit } from "@/lib/rate-limit/service";
import { fill, type Message, variableProblems } from "../fill";
import { samplesFor } from "../samples";
import { deliver, requireMail } from "../send";
import { isUsable, type TemplateName, templates } from "../templates";
import * as edits from "./repository";

export interface EditableTemplate extends Message {
  name: TemplateName;
  label: string;
  required: string[];
  /** A made-up value for each of its variables. */
  samples: Record<string, string>;
  editedAt: Date | undefined;
  /** The code's variables have changed since it was edited, so the default is being sent. */
  outdated: boolean;
  version: string;
}

const parts = ["subject", "html", "text"] as const;
const messageSchema = z.object({
  subject: line(200).min(1),
  html: text(50_000).min(1),
  text: text(20_000).min(1),
});
const seenSchema = z.object({ version: line(100) });

export async function listTemplates(ctx: Context): Promise<EditableTemplate[]> {
  authorize(ctx, "admin.read");
  const edited = await edits.list(ctx.db);
  const names = Object.keys(templates) as TemplateName[];
  return names.map((name) =>
    describe(
      name,
      edited.find((row) => row.name === name),
    ),
  );
}

export async function getTemplate(ctx: Context, input: unknown): Promise<EditableTemplate> {
  authorize(ctx, "admin.read");
  const name = nameIn(input);
  return describe(name, await edits.find(ctx.db, name));
}

export async function saveTemplate(ctx: UserContext, input: unknown): Promise<void> {
  authorize(ctx, "admin.write");
  // Whoever writes the reset mail can lead its link elsewhere.
  requireRecentSignIn(ctx);
  await replace(ctx, input, messageIn(input));
}

export async function resetTemplate(ctx: UserContext, input: unknown): Promise<void> {
  authorize(ctx, "admin.write");
  await replace(ctx, input, undefined);
}

/** Sends a draft to the admin, at once and not from a job, so that a refusal can be shown. */
export async function sendTestMail(ctx: UserContext, input: unknown): Promise<void> {
  authorize(ctx, "admin.write");
  const message = fill(messageIn(input), samplesFor(nameIn(input)));
  requireMail();
  await limit(ctx, "test-mail", ctx.actor.id);
  await deliver(ctx.actor.email, { ...message, subject: `[Test] ${message.subject}` }).catch(
    (error: Error) => {
      throw new AppError("conflict", `The mail server did not take it: ${error.message}`);
    },
  );
}

function replace(ctx: UserContext, input: unknown, message: Message | undefined): Promise<void> {
  const name = nameIn(input);
  const { version } = parse(seenSchema, input);

  return inTransaction(ctx, async (tx) => {
    const before = describe(name, await edits.lock(tx, name));
    if (before.version !== version) {
      throw new AppError(
        "conflict",
        "Someone else changed this template after you opened it. Sending this again replaces their version.",
      );
    }
    const changes = changesBetween(before, message ?? describe(name, undefined), parts);
    if (message ? isEmpty(changes) : !before.editedAt) return;

    await (message ? edits.save(tx, name, message) : edits.remove(tx, name));
    await audit.recordForSite(tx, ctx, {
      action: message ? "email_template.updated" : "email_template.restored",
      entity: { id: entityIdOf("email-templates", name), name: before.label },
      changes,
    });
  });
}

function describe(
  name: TemplateName,
  edited: (Message & { updatedAt: Date }) | undefined,
): EditableTemplate {
  const current = edited ?? templates[name];
  const [subject, html, text] = [current.subject, current.html.trim(), current.text.trim()];
  return {
    name,
    label: inSentenceCase(name),
    subject,
    html,
    text,
    required: templates[name].required,
    samples: samplesFor(name),
    editedAt: edited?.updatedAt,
    outdated: !isUsable(name, current),
    version: hashToken(JSON.stringify([subject, html, text])),
  };
}

function nameIn(input: unknown): TemplateName {
  const { name } = parse(z.object({ name: z.string() }), input);
  if (!Object.hasOwn(templates, name)) throw notFoundError("template");
  return name as TemplateName;
}

function messageIn(input: unknown): Message {
  const template = templates[nameIn(input)];
  const message = parse(messageSchema, input);
  const problems = variableProblems(message, template);
  if (Object.keys(problems).length > 0) throw invalidInput(problems);
  return message;
}
