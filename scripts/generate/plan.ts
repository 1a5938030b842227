import fs from "node:fs";
import { CommandError } from "../support/command";
import type { Files } from "./templates/feature";

export interface Plan {
  /** None of them exists yet. */
  files: Files;
  /** Lines for files that do exist, by their paths. */
  additions: Record<string, string[]>;
  /** The name of the migration to write. */
  migration?: string;
  /** What to tell the user at the end. */
  next: string[];
}

const marker = "// New features go above this line.";

/** Refuses a plan that could not be carried out whole. */
export function checked(plan: Plan): Plan {
  const existing = Object.keys(plan.files).find((file) => fs.existsSync(file));
  if (existing) throw new CommandError(`${existing} exists already, and is never overwritten.`);
  for (const [file, lines] of Object.entries(plan.additions)) withLines(file, lines);
  return plan;
}

/** A file's text with these lines in it: an export at its end, and anything else above its marker. */
export function withLines(file: string, lines: string[]): string {
  const text = fs.existsSync(file) ? fs.readFileSync(file, "utf8") : "";
  if (text && lines[0]?.startsWith("export ")) return `${text.trimEnd()}\n${lines.join("\n")}\n`;
  if (!text.includes(marker))
    throw new CommandError(`${file} is missing, or has lost the comment “${marker}” Put it back.`);
  return text.replace(marker, () => [...lines, marker].join("\n  "));
}
