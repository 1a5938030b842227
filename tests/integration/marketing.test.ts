import { auditEntries, contactMessages, feedback, waitlistEntries } from "@slipway/db/schema";
import { eq, sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { exportAccount } from "@/lib/account/export-service";
import { deleteAccount } from "@/lib/account/service";
import { listRows } from "@/lib/admin/kit/read-service";
import { createRow } from "@/lib/admin/kit/write-service";
import { admits } from "@/lib/auth/admission";
import { admissionFor } from "@/lib/auth/admission-service";
import { tokenOf } from "@/lib/invitations/schemas";
import { invite } from "@/lib/invitations/service";
import {
  announcementsAdmin,
  changelogAdmin,
  faqAdmin,
  feedbackAdmin,
  messagesAdmin,
  testimonialsAdmin,
  waitlistAdmin,
  waitlistSettingsAdmin,
} from "@/lib/marketing/admin";
import { sendMessage } from "@/lib/marketing/contact/service";
import {
  listAnnouncements,
  listChanges,
  listFaq,
  secondsUntilNextAnnouncement,
} from "@/lib/marketing/content/service";
import { sendFeedback } from "@/lib/marketing/feedback/service";
import {
  getOwnTestimonial,
  listTestimonials,
  submitTestimonial,
  withdrawTestimonial,
} from "@/lib/marketing/testimonials/service";
import { markJoined } from "@/lib/marketing/waitlist/admission-service";
import { invitationUrl } from "@/lib/marketing/waitlist/invitation";
import { getWaitlist, inviteFromWaitlist, joinWaitlist } from "@/lib/marketing/waitlist/service";
import { act, edit } from "../support/admin";
import { aUser, aVisit, aWorkspace, failureOf } from "../support/fixtures";
import { emptySite } from "../support/scratch";

async function aSite() {
  const db = await emptySite();
  return { db, admin: await aUser({ role: "admin" }, db), visit: () => ({ ...aVisit(), db }) };
}

const inHours = (hours) => new Date(Date.now() + hours * 3_600_000).toISOString();
const firstRow = async (admin, resource) => (await listRows(admin, resource, {})).data[0];
const logOf = (db) => db.select().from(auditEntries).orderBy(auditEntries.createdAt);
const actionsIn = async (db, kind) =>
  (await logOf(db)).map(({ action }) => action).filter((action) => action.startsWith(kind));

test("readers get only what is published and due, in its order", async () => {
  const { db, admin } = await aSite();
  const add = (resource, values) => createRow(admin, resource, values);
  for (const [question, category, position, published] of [
    ["Late", "A", "3", "true"],
    ["Early", "B", "1", "true"],
    ["Hidden", "C", "0", "false"],
    ["Mid", "A", "2", "true"],
  ])
    await add(faqAdmin, { question, answer: "**Yes**", category, position, published });
  expect(
    (await listFaq({ db })).map(({ category, entries }) => [
      category,
      ...entries.map(({ question }) => question),
    ]),
  ).toEqual([
    ["B", "Early"],
    ["A", "Mid", "Late"],
  ]);

  for (const [title, publishedAt] of [
    ["Draft", ""],
    ["Old", inHours(-2)],
    ["Future", inHours(1)],
    ["New", inHours(-1)],
  ])
    await add(changelogAdmin, { title, publishedAt, version: "1.0", kind: "fix", body: "Text" });
  expect((await listChanges({ db })).map(({ title }) => title)).toEqual(["New", "Old"]);

  await add(announcementsAdmin, { title: "Earlier", startsAt: inHours(-3) });
  await add(announcementsAdmin, { title: "Current", startsAt: inHours(-2), endsAt: inHours(1) });
  await add(announcementsAdmin, { title: "Over", startsAt: inHours(-1), endsAt: inHours(-0.5) });
  await add(announcementsAdmin, { title: "Off", active: "false" });
  await add(announcementsAdmin, { title: "Soon", kind: "popup", startsAt: inHours(2) });
  expect((await listAnnouncements({ db })).map(({ title }) => title)).toEqual(["Current"]);
  expect(await secondsUntilNextAnnouncement({ db })).toSatisfy(
    (seconds) => seconds > 3000 && seconds <= 3600,
  );
  for (const bad of [
    { linkUrl: "javascript:alert(1)" },
    { linkUrl: "//example.com" },
    { startsAt: inHours(2), endsAt: inHours(1) },
  ])
    expect((await failureOf(add(announcementsAdmin, { title: "Bad", ...bad }))).code).toBe(
      "invalid",
    );
});

test("public forms ignore a filled honeypot, are limited, and leave nothing personal in the audit log", async () => {
  const { db, admin, visit } = await aSite();
  const message = { name: "Secret Name", email: "secret@example.com", message: "Secret words" };
  const visitor = visit();
  for (const send of [sendMessage, joinWaitlist])
    await send(visitor, { ...message, homepage: "https://example.com" });
  expect([await db.$count(contactMessages), await db.$count(waitlistEntries)]).toEqual([0, 0]);

  await sendMessage(visitor, { ...message, homepage: "" });
  for (let count = 0; count < 7; count++)
    await joinWaitlist(visitor, { email: "SECRET@example.com" });
  for (const send of [sendMessage, joinWaitlist])
    expect((await failureOf(send(visitor, message))).code).toBe("rate_limited");
  expect([await db.$count(contactMessages), await db.$count(waitlistEntries)]).toEqual([1, 1]);

  const { id } = await firstRow(admin, messagesAdmin);
  for (const action of ["markAsRead", "delete"]) await act(admin, messagesAdmin, action, id);
  await act(admin, waitlistAdmin, "delete", (await firstRow(admin, waitlistAdmin)).id);
  expect(await actionsIn(db, "")).toEqual([
    "message.created",
    "waitlist_entry.created",
    "message.updated",
    "message.deleted",
    "waitlist_entry.deleted",
  ]);
  expect(JSON.stringify(await logOf(db))).not.toMatch(
    new RegExp(`secret|${visitor.client.address}`, "i"),
  );
});

test("an account's export has its feedback and messages oldest first", async () => {
  const { db } = await aSite();
  const user = await aUser({}, db);
  const { id: userId, name, email } = user.actor;
  const rows = [-1, -3, -2].map((hours) => ({
    message: `${hours}`,
    createdAt: new Date(inHours(hours)),
  }));
  await db.insert(feedback).values(rows.map((row) => ({ ...row, userId, kind: "bug", page: "/" })));
  await db.insert(contactMessages).values(rows.map((row) => ({ ...row, name, email })));

  let exported = "";
  for await (const piece of await exportAccount(user)) exported += piece;
  const inOrder = ["-3", "-2", "-1"].map((message) => ({ message }));
  expect(JSON.parse(exported).submissions).toMatchObject({ feedback: inOrder, messages: inOrder });
});

test("a testimonial is shown only as it was approved; it and feedback are exported, and go with the account", async () => {
  const { db, admin, visit } = await aSite();
  const [user, other] = [await aWorkspace(await aUser({}, db)), await aUser({}, db)];
  const words = { name: "Secret Name", quote: "Secret words", rating: 5 };
  for (const rating of [0, 6, 4.5, ""])
    expect((await failureOf(submitTestimonial(user, { ...words, rating }))).fields).toHaveProperty(
      "rating",
    );
  await submitTestimonial(user, { ...words, status: "approved" });
  expect(await listTestimonials({ db })).toEqual([]);

  const { id } = await getOwnTestimonial(user);
  expect((await failureOf(act(user, testimonialsAdmin, "approve", id))).code).toBe("forbidden");
  await act(admin, testimonialsAdmin, "approve", id);
  expect((await failureOf(withdrawTestimonial(other))).code).toBe("not_found");
  expect(await listTestimonials({ db })).toEqual([{ id, ...words, byline: null }]);
  await submitTestimonial(user, { ...words, rating: 1 });
  expect(await listTestimonials({ db })).toEqual([]);
  await withdrawTestimonial(user);
  expect(await actionsIn(db, "testimonial")).toEqual([
    "testimonial.submitted",
    "testimonial.updated",
    "testimonial.submitted",
    "testimonial.withdrawn",
  ]);

  await submitTestimonial(user, words);
  await sendFeedback(user, { kind: "bug", message: "Secret bug" });
  await edit(admin, feedbackAdmin, (await firstRow(admin, feedbackAdmin)).id, {
    status: "done",
    adminNote: "Secret note",
  });
  expect(await actionsIn(db, "feedback")).toEqual(["feedback.created", "feedback.updated"]);
  for (const send of [sendMessage, joinWaitlist])
    await send(visit(), { name: "Secret", email: user.actor.email, message: "Secret" });
  let exported = "";
  for await (const piece of await exportAccount(user)) exported += piece;
  expect(JSON.parse(exported).submissions).toMatchObject({
    testimonial: words,
    feedback: [{ message: "Secret bug", page: "/test" }],
    messages: [{ message: "Secret" }],
    waitlist: { status: "pending" },
  });
  expect(exported).not.toContain("Secret note");

  await deleteAccount(user, { confirmation: user.actor.email });
  for (const resource of [testimonialsAdmin, feedbackAdmin, messagesAdmin, waitlistAdmin])
    expect(await firstRow(admin, resource)).toBeUndefined();
  expect(JSON.stringify(await logOf(db))).not.toContain("Secret");
});

test("with the waitlist on, an invitation admits its own address, for as long as it holds", async () => {
  const { db, admin, visit } = await aSite();
  const mayJoin = async (email, next?) => admits(await admissionFor({ db }, next), email);
  expect(await mayJoin("a@example.com")).toBe(true);
  await edit(admin, waitlistSettingsAdmin, "1", { enabled: "true", heading: "Soon" });
  expect(await getWaitlist({ db })).toMatchObject({
    enabled: true,
    heading: "Soon",
    button: "Join the waitlist",
  });

  await joinWaitlist(visit(), { email: "a@example.com" });
  const { id } = await firstRow(admin, waitlistAdmin);
  const next = new URL(invitationUrl(id)).searchParams.get("next");
  expect(await mayJoin("a@example.com", next)).toBe(false);
  expect(
    (await failureOf(inviteFromWaitlist(await aUser({ role: "editor" }, db), { id }))).code,
  ).toBe("forbidden");
  await act(admin, waitlistAdmin, "invite", id);
  expect(await actionsIn(db, "waitlist_entry")).toEqual([
    "waitlist_entry.created",
    "waitlist_entry.invited",
  ]);
  expect(
    await Promise.all([
      mayJoin("a@example.com", next),
      mayJoin("b@example.com", next),
      mayJoin("a@example.com"),
      mayJoin("a@example.com", `${next}x`),
      mayJoin(undefined),
    ]),
  ).toEqual([true, false, false, false, false]);

  await db
    .update(waitlistEntries)
    .set({ invitedAt: sql`now() - interval '15 days'` })
    .where(eq(waitlistEntries.id, id));
  expect(await mayJoin("a@example.com", next)).toBe(false);

  const invitation = await invite(await aWorkspace(admin), {
    email: "c@example.com",
    role: "member",
  });
  expect(await mayJoin("c@example.com", `/invitation?token=${tokenOf(invitation)}`)).toBe(true);
});

test("signing up with someone's address, and deleting that account, leaves them on the waitlist", async () => {
  const db = await emptySite();
  const stranger = await aUser({ emailVerified: false }, db);
  const { email } = stranger.actor;
  await db.insert(waitlistEntries).values({ email });

  await db.transaction((tx) => markJoined(tx, stranger));
  await deleteAccount(stranger, { confirmation: email });

  expect(await db.select().from(waitlistEntries)).toMatchObject([{ email }]);
});
