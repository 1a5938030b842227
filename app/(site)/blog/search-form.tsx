import { Search } from "lucide-react";
import type { ReactNode } from "react";
import { Input } from "@/components/ui/input";

/** A plain form, which costs a public page no script. */
export function SearchForm({ words }: { words?: string }): ReactNode {
  return (
    <search className="w-full sm:w-64">
      <form action="/blog/search" className="relative">
        <Search className="pointer-events-none absolute top-2.5 left-2.5 text-muted-foreground" />
        <Input
          type="search"
          name="q"
          defaultValue={words}
          maxLength={200}
          aria-label="Search the blog"
          placeholder="Search the blog"
          className="pl-8"
        />
      </form>
    </search>
  );
}
