/** The one file to edit to rebrand. The accent colour is `--primary` in app/globals.css. */
export const site = {
  name: "Slipway",
  tagline: "The SaaS starter that runs in one command",
  description:
    "Sign-in, workspaces, billing, a blog and an admin on Next.js and PostgreSQL, in plain code that you can own.",
  /** Mail clients understand neither CSS variables nor oklch, so this repeats the accent. */
  mailAccent: "#0f64b6",
  /** The public pages' header, as paths by their labels. */
  navigation: {
    Pricing: "/pricing",
    Blog: "/blog",
    Changelog: "/changelog",
    FAQ: "/faq",
    Contact: "/contact",
  },
  /** Their footer's columns. The sitemap lists these pages too. */
  footer: {
    Product: {
      Pricing: "/pricing",
      Changelog: "/changelog",
      Testimonials: "/testimonials",
      Waitlist: "/waitlist",
    },
    Help: { Blog: "/blog", FAQ: "/faq", "API reference": "/docs/api", Contact: "/contact" },
    Legal: { Terms: "/terms", Privacy: "/privacy" },
  },
} as const;
