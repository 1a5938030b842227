// Apart from the components, so that an error boundary can use it without bundling `Link` again.
import { cn } from "./cn";

const variants = {
  primary: "bg-primary text-primary-foreground shadow-xs hover:bg-primary/90",
  outline: "border bg-card shadow-xs hover:bg-muted",
  danger: "bg-destructive text-background shadow-xs hover:bg-destructive/90",
  ghost: "text-muted-foreground hover:bg-accent hover:text-foreground",
};

const sizes = { default: "h-8 px-3", large: "h-10 px-4", icon: "size-8" };

export interface ButtonLook {
  variant?: keyof typeof variants;
  size?: keyof typeof sizes;
  className?: string;
}

export function buttonClass({
  variant = "outline",
  size = "default",
  className,
}: ButtonLook): string {
  return cn(
    "inline-flex shrink-0 items-center justify-center gap-1.5 rounded-md font-medium whitespace-nowrap transition-colors aria-disabled:pointer-events-none aria-disabled:opacity-70",
    variants[variant],
    sizes[size],
    className,
  );
}
