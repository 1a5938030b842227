/** The one file to edit to rebrand. The accent colour is `--primary` in app/globals.css. */
export const site = {
  name: "Slipway",
  tagline: "The SaaS starter that runs in one command",
  description:
    "Sign-in, workspaces, audited records and an admin on Next.js and PostgreSQL, in plain code that you can own.",
  /** Mail clients understand neither CSS variables nor oklch, so this repeats the accent. */
  mailAccent: "#0f64b6",
} as const;
