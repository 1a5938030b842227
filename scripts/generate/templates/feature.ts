// A template imports all that it might need. The formatter then drops what is unused, and lays it out.
import type { Field, TypeName } from "../fields";
import type { Name } from "../names";

export interface Feature {
  one: Name;
  many: Name;
  /** The name of a row's type. */
  type: string;
  fields: Field[];
}

/** Files' contents by their paths. */
export type Files = Record<string, string>;

export function ofType({ fields }: Feature, ...types: TypeName[]): Field[] {
  return fields.filter(({ type }) => types.includes(type));
}

/** `code` if the feature has a field of one of these types. */
export function ifAny(feature: Feature, types: TypeName[], code: string): string {
  return ofType(feature, ...types).length > 0 ? code : "";
}

export function each<T>(all: T[], code: (one: T) => string): string {
  return all.map(code).join("\n");
}

/** The tables that it refers to, besides its own. */
export function targetsOf({ fields }: Feature): { table: string; module: string }[] {
  const modules = new Map(
    fields.flatMap(({ target }) =>
      target?.module ? [[target.table, target.module] as const] : [],
    ),
  );
  return [...modules].map(([table, module]) => ({ table, module }));
}
