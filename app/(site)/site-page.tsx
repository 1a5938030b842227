import type { ReactNode } from "react";

interface Props {
  title: string;
  description?: ReactNode;
  /** A link or a control at the other end of the title. */
  aside?: ReactNode;
  /** For running text and forms. */
  narrow?: boolean;
  children: ReactNode;
}

/** The title and the width that the public pages share. */
export function SitePage({ title, description, aside, narrow, children }: Props): ReactNode {
  return (
    <div className={`mx-auto pt-10 pb-20 lg:pt-16 ${narrow ? "max-w-2xl" : ""}`}>
      <header className="mb-10 flex flex-wrap items-end justify-between gap-x-8 gap-y-5">
        <div className="max-w-2xl min-w-0 wrap-anywhere">
          <h1 className="text-4xl font-semibold tracking-tighter">{title}</h1>
          {description && (
            <p className="mt-3 text-lg text-pretty text-muted-foreground">{description}</p>
          )}
        </div>
        {aside}
      </header>
      {children}
    </div>
  );
}
