// Also runs in the browser, for the live preview.
import { escapeHtml } from "@/lib/core/html";

export interface Message {
  subject: string;
  html: string;
  text: string;
}

const placeholder = /\{\{([^{}]*)\}\}/g;

/** In one pass, so that a value which looks like a variable stays text. An unknown one is left. */
export function fill({ subject, html, text }: Message, variables: Record<string, string>): Message {
  const values = new Map(Object.entries(variables));
  const into = (source: string, encode: (value: string) => string): string =>
    source.replace(placeholder, (written, name: string) =>
      encode(values.get(name.trim()) ?? written),
    );
  return {
    subject: into(subject, (value) => value.replace(/\s+/g, " ")),
    html: into(html, escapeHtml),
    text: into(text, (value) => value),
  };
}

/** What is wrong with the variables of each part, if anything. A subject needs none. */
export function variableProblems(
  message: Message,
  { variables, required }: { variables: readonly string[]; required: readonly string[] },
): Partial<Message> {
  const problems: Partial<Message> = {};
  for (const part of ["subject", "html", "text"] as const) {
    const source = part === "html" ? withoutComments(message.html) : message[part];
    const unknown = namesIn(message[part]).find((name) => !variables.includes(name));
    const missing = part !== "subject" && required.find((name) => !namesIn(source).includes(name));
    if (unknown !== undefined)
      problems[part] = `This email has no variable {{${unknown.slice(0, 40)}}}.`;
    else if (message[part].replace(placeholder, "").includes("{{"))
      problems[part] = "A {{ is never closed.";
    else if (missing) problems[part] = `This must contain {{${missing}}}.`;
  }
  return problems;
}

function namesIn(source: string): string[] {
  return [...source.matchAll(placeholder)].map(([, name = ""]) => name.trim());
}

function withoutComments(html: string): string {
  return html.replace(/<!--[\s\S]*?(-->|$)/g, "");
}
