import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

interface Props {
  icon: LucideIcon;
  title: string;
  description: ReactNode;
  /** `h1` when it stands for the whole page. */
  heading?: "h1" | "h2";
  /** The next step. */
  children: ReactNode;
}

export function EmptyState({
  icon: Icon,
  title,
  description,
  heading: Heading = "h2",
  children,
}: Props): ReactNode {
  return (
    <div className="flex flex-col items-center px-6 py-16 text-center">
      <span className="grid size-10 place-items-center rounded-lg border bg-muted text-muted-foreground">
        <Icon className="size-5" />
      </span>
      <Heading className="mt-4 text-base font-semibold">{title}</Heading>
      <p className="mt-1 max-w-sm text-pretty text-muted-foreground wrap-anywhere">{description}</p>
      <div className="mt-5 flex flex-wrap justify-center gap-2">{children}</div>
    </div>
  );
}
