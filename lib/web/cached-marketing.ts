import * as content from "@/lib/marketing/content/service";
import { marketingTag, testimonialsTag } from "@/lib/marketing/schemas";
import { listTestimonials } from "@/lib/marketing/testimonials/service";
import { defaultWaitlist, getWaitlist } from "@/lib/marketing/waitlist/service";
import { mediaTag } from "@/lib/media/address";
import { peopleTag } from "@/lib/users/schemas";
import { readPublic } from "./cache";

const tags = [marketingTag, mediaTag];

export async function cachedFaq(): ReturnType<typeof content.listFaq> {
  "use cache";
  return readPublic({ tags, read: content.listFaq, empty: [] });
}

export async function cachedChangelog(baseUrl?: string): ReturnType<typeof content.listChanges> {
  "use cache";
  return readPublic({
    tags,
    read: (ctx) => content.listChanges(ctx, baseUrl),
    empty: [],
    validFor: content.secondsUntilNextChange,
  });
}

export async function cachedAnnouncements(): ReturnType<typeof content.listAnnouncements> {
  "use cache";
  return readPublic({
    tags,
    read: content.listAnnouncements,
    empty: [],
    validFor: content.secondsUntilNextAnnouncement,
  });
}

export async function cachedTestimonials(): ReturnType<typeof listTestimonials> {
  "use cache";
  return readPublic({ tags: [testimonialsTag, peopleTag], read: listTestimonials, empty: [] });
}

export async function cachedWaitlist(): ReturnType<typeof getWaitlist> {
  "use cache";
  return readPublic({ tags, read: getWaitlist, empty: defaultWaitlist });
}
