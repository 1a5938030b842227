import { Search } from "lucide-react";
import Form from "next/form";
import type { ReactNode } from "react";
import { Input } from "@/components/ui/input";
import type { Query } from "./address";

/** Puts `q` in the address, and keeps the other filters. */
export function SearchBox({ label, query }: { label: string; query: Query }): ReactNode {
  const { q, cursor, ...filters } = query;
  return (
    <Form action="" role="search" className="relative min-w-36 flex-1 sm:max-w-72">
      {Object.entries(filters).map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value} />
      ))}
      <Search className="pointer-events-none absolute top-2.5 left-2.5 text-muted-foreground" />
      <Input
        key={q}
        type="search"
        name="q"
        defaultValue={q}
        maxLength={200}
        aria-label={label}
        placeholder={label}
        className="pl-8"
      />
    </Form>
  );
}
