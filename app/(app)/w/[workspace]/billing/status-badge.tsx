import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { Tone } from "@/components/ui/tone";
import { statusNames, statusTones } from "@/lib/billing/schemas";
import { inSentenceCase } from "@/lib/core/words";

const tones: Record<string, Tone> = statusTones;

export function statusName(status: string): string {
  return statusNames[status] ?? inSentenceCase(status);
}

export function StatusBadge({ status }: { status: string }): ReactNode {
  return <Badge tone={tones[status]}>{statusName(status)}</Badge>;
}
