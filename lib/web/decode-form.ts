import type { FormValues } from "./form-state";

// What does not decode is passed on as it came, for the service's schema to refuse by name.
const decoders = {
  boolean: (text: string) => (text === "true" || text === "false" ? text === "true" : text),
  number: (text: string) => (/^-?\d+(\.\d+)?$/.test(text.trim()) ? Number(text) : text),
  list: (text: string) => text.split(",").filter((entry) => entry.trim()),
  json(text: string): unknown {
    try {
      return JSON.parse(text);
    } catch {
      return text;
    }
  },
};

/** A form sends only text. This gives the named fields the types that they would have in JSON. */
export function decodeForm(
  form: FormValues,
  types: Record<string, keyof typeof decoders>,
): Record<string, unknown> {
  const decoded: Record<string, unknown> = { ...form };
  for (const [name, type] of Object.entries(types)) {
    const text = form[name];
    if (text !== undefined) decoded[name] = decoders[type](text);
  }
  return decoded;
}
