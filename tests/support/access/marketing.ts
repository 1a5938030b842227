import { each, everyone, none, users } from "../roles";
import { unique } from "../unique";

export default {
  userActions: {
    submitTestimonialAction: [users, () => ({ name: "Test", quote: "Test", rating: "5" })],
    withdrawTestimonialAction: [users, none, "not_found"],
    sendFeedbackAction: [users, () => ({ kind: "bug", message: "Test" })],
    sendMessageAction: [everyone, none, "invalid"],
    joinWaitlistAction: [everyone, () => ({ email: `${unique()}@example.com` })],
  },
  routes: { "GET /changelog/rss.xml": [everyone] },
  pages: {
    ...each(["/faq", "/changelog", "/contact", "/waitlist", "/testimonials"], everyone),
    "/account/testimonial": [users],
  },
};
