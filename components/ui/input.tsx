import { ChevronDown } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { cn } from "./cn";

// 16 px on a phone, or iOS zooms in when the field gets the focus.
const control =
  "w-full min-w-0 rounded-md border border-input bg-card px-2.5 text-base shadow-xs placeholder:text-muted-foreground focus-visible:-outline-offset-1 aria-invalid:border-destructive aria-invalid:outline-destructive sm:text-sm";

export function Input({ className, ...props }: ComponentProps<"input">): ReactNode {
  return <input className={cn(control, "h-9", className)} {...props} />;
}

export function Textarea({ className, ...props }: ComponentProps<"textarea">): ReactNode {
  return (
    <textarea
      className={cn(control, "field-sizing-content max-h-96 min-h-24 py-2", className)}
      {...props}
    />
  );
}

export function Select({ className, ...props }: ComponentProps<"select">): ReactNode {
  return (
    <span className={cn("relative block min-w-0", className)}>
      <select className={cn(control, "h-9 appearance-none truncate pr-8")} {...props} />
      <ChevronDown className="pointer-events-none absolute top-2.5 right-2.5 text-muted-foreground" />
    </span>
  );
}
