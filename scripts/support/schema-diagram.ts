// The diagram in docs/database.md, drawn from drizzle-kit's newest snapshot of the schema.
import fs from "node:fs";
import { migrationsFolder } from "./database";

interface Table {
  name: string;
  foreignKeys: Record<string, { tableTo: string }>;
}

export const diagramPage = "docs/database.md";

/** Tables that nothing refers to share a box with those that have the same foreign keys. */
export function schemaDiagram(): string {
  const tables = newestTables();
  const targets = new Set(tables.flatMap(targetsOf));
  const boxes = new Map<string, Table[]>();
  for (const table of tables) {
    const key = targets.has(table.name) ? table.name : `to ${targetsOf(table)}`;
    boxes.set(key, [...(boxes.get(key) ?? []), table]);
  }

  const lines = [...boxes.values()].map((box) => {
    const names = box.map(({ name }) => name);
    const label = names.length > 1 ? `["${names.join("<br>")}"]` : "";
    const arrows = [...new Set(box.flatMap(targetsOf))].join(" & ");
    return `  ${names[0]}${label}${arrows && ` --> ${arrows}`}`;
  });
  return ["```mermaid", "flowchart RL", ...lines, "```"].join("\n");
}

/** A project that has deleted the page, or the diagram in it, is left alone. */
export function redrawSchemaDiagram(): void {
  if (!fs.existsSync(diagramPage)) return;
  const page = fs.readFileSync(diagramPage, "utf8");
  fs.writeFileSync(diagramPage, page.replace(/```mermaid\s+flowchart[^`]*```/, schemaDiagram));
}

function newestTables(): Table[] {
  const folder = `${migrationsFolder}/meta`;
  const newest = fs
    .readdirSync(folder)
    .filter((file) => file.endsWith("_snapshot.json"))
    .sort()
    .at(-1);
  return Object.values(JSON.parse(fs.readFileSync(`${folder}/${newest}`, "utf8")).tables);
}

function targetsOf({ foreignKeys }: Table): string[] {
  return [...new Set(Object.values(foreignKeys).map(({ tableTo }) => tableTo))].sort();
}
