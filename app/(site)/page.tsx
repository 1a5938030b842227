import {
  ArrowRight,
  Database,
  History,
  KeyRound,
  Layers,
  ShieldCheck,
  Terminal,
} from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { site } from "@/site.config";
import { SampleHistory } from "./sample-history";

const features = [
  {
    icon: Terminal,
    title: "One command",
    text: "It installs, starts PostgreSQL, migrates and seeds. No Docker, no account, no file to edit.",
  },
  {
    icon: ShieldCheck,
    title: "Workspaces kept apart",
    text: "Row-level security backs every query, so a forgotten filter shows nobody else’s rows.",
  },
  {
    icon: History,
    title: "A history that misses nothing",
    text: "A change and its audit entry commit in one transaction, field by field, or neither does.",
  },
  {
    icon: KeyRound,
    title: "Sign-in and roles",
    text: "Passwords, links, passkeys and two-factor, with one table that says who may do what.",
  },
  {
    icon: Database,
    title: "Migrations that refuse to guess",
    text: "They run under a lock, roll back whole, and stop at a file that was edited.",
  },
  {
    icon: Layers,
    title: "Layers that hold",
    text: "Pages and the REST API call the same services, and the linter keeps it that way.",
  },
];

export default function HomePage(): ReactNode {
  return (
    <>
      <section className="grid items-center gap-12 py-14 lg:grid-cols-[1.1fr_1fr] lg:py-24">
        <div>
          <h1 className="text-4xl font-semibold tracking-tighter text-balance sm:text-5xl/[1.08]">
            {site.tagline}
          </h1>
          <p className="mt-5 max-w-md text-lg text-pretty text-muted-foreground">
            {site.description}
          </p>
          <div className="mt-8 flex flex-wrap gap-3">
            <ButtonLink href="/sign-up" variant="primary" size="large">
              Create an account <ArrowRight />
            </ButtonLink>
            <ButtonLink href="/sign-in" size="large">
              Sign in
            </ButtonLink>
          </div>
        </div>
        <SampleHistory />
      </section>
      <section
        aria-label="Features"
        className="grid gap-x-10 gap-y-9 border-t py-14 sm:grid-cols-2 lg:grid-cols-3"
      >
        {features.map(({ icon: Icon, title, text }) => (
          <div key={title}>
            <h2 className="flex items-center gap-2 font-semibold">
              <Icon className="text-primary" /> {title}
            </h2>
            <p className="mt-2 leading-relaxed text-muted-foreground">{text}</p>
          </div>
        ))}
      </section>
    </>
  );
}
