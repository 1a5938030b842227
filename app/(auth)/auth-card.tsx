import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";

interface Props {
  title: string;
  description: string;
  footer: ReactNode;
  children: ReactNode;
}

export function AuthCard({ title, description, footer, children }: Props): ReactNode {
  return (
    <div className="w-full max-w-sm">
      <Card className="p-6 shadow-xs sm:p-7">
        <h1 className="text-lg font-semibold tracking-tight">{title}</h1>
        <p className="mt-0.5 mb-6 text-muted-foreground">{description}</p>
        {children}
      </Card>
      <p className="mt-5 text-center text-muted-foreground">{footer}</p>
    </div>
  );
}
