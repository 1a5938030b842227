import { absoluteUrl } from "@/lib/core/origins";
import { inWords } from "@/lib/core/words";
import { type TemplateName, templates } from "./templates";

/** Made-up values for a preview or a test. The link leads to the home page. */
export function samplesFor(name: TemplateName): Record<string, string> {
  const particular: Record<string, string> = {
    url: absoluteUrl("/"),
    validFor: "an hour",
    newEmail: "new@example.com",
    role: "member",
    verdict: "approved",
  };
  return Object.fromEntries(
    templates[name].variables.map((variable) => [
      variable,
      particular[variable] ?? `Sample ${inWords(variable)}`,
    ]),
  );
}
