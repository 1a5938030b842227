import {
  ArchiveRestore,
  KeyRound,
  type LucideIcon,
  Mail,
  Pencil,
  Plus,
  Trash2,
  UserMinus,
  UserPlus,
  X,
} from "lucide-react";
import type { ReactNode } from "react";
import { cn } from "@/components/ui/cn";
import { Time } from "@/components/ui/time";
import { type Tone, tones } from "@/components/ui/tone";
import type { AuditEntry } from "@/lib/audit/schemas";
import { ChangeList } from "./change-list";

interface Look {
  icon: LucideIcon;
  tone: Tone;
  verb: string;
  /** The actor is also the subject. */
  alone?: boolean;
}

// By an action's name or else by its second half, so that a new feature's entries need nothing here.
const looks: Record<string, Look> = {
  created: { icon: Plus, tone: "success", verb: "created" },
  updated: { icon: Pencil, tone: "primary", verb: "edited" },
  deleted: { icon: Trash2, tone: "destructive", verb: "trashed" },
  restored: { icon: ArchiveRestore, tone: "neutral", verb: "restored" },
  "workspace.transferred": { icon: KeyRound, tone: "warning", verb: "handed the workspace to" },
  "member.joined": { icon: UserPlus, tone: "success", verb: "joined", alone: true },
  "member.left": { icon: UserMinus, tone: "neutral", verb: "left", alone: true },
  "member.removed": { icon: UserMinus, tone: "destructive", verb: "removed" },
  "member.role_changed": { icon: KeyRound, tone: "warning", verb: "changed the role of" },
  "invitation.created": { icon: Mail, tone: "success", verb: "invited" },
  "invitation.resent": { icon: Mail, tone: "neutral", verb: "renewed the invitation of" },
  "invitation.revoked": { icon: X, tone: "destructive", verb: "revoked the invitation of" },
};

interface Props {
  entries: AuditEntry[];
  /** Names what each entry is about. */
  subject: (entry: AuditEntry) => ReactNode;
  showChanges?: boolean;
}

export function History({ entries, subject, showChanges }: Props): ReactNode {
  return (
    <ol>
      {entries.map((entry) => {
        const event = entry.action.replace(/^.*\./, "");
        const plain: Look = { icon: Pencil, tone: "neutral", verb: event.replaceAll("_", " ") };
        const { icon: Icon, tone, verb, alone } = looks[entry.action] ?? looks[event] ?? plain;
        return (
          <li
            key={entry.id}
            className="relative flex gap-3 not-last:pb-5 not-last:before:absolute not-last:before:top-7 not-last:before:bottom-1 not-last:before:left-3 not-last:before:border-l"
          >
            <span
              className={cn("grid size-6 shrink-0 place-items-center rounded-full", tones[tone])}
            >
              <Icon className="size-3.5" />
            </span>
            <div className="min-w-0 flex-1">
              <div className="flex flex-wrap items-baseline justify-between gap-x-4 pt-0.5 text-muted-foreground">
                <p className="min-w-0 wrap-anywhere">
                  <span className="font-medium text-foreground">
                    {entry.actor.name ??
                      (entry.actor.type === "user" ? "A deleted user" : "System")}
                  </span>{" "}
                  {verb} {!alone && subject(entry)}
                </p>
                <span className="text-xs">
                  <Time value={entry.createdAt} format="dateTime" />
                </span>
              </div>
              {entry.notes && (
                <p className="mt-1 whitespace-pre-line wrap-anywhere">{entry.notes}</p>
              )}
              {showChanges && event === "updated" && <ChangeList changes={entry.changes} />}
            </div>
          </li>
        );
      })}
    </ol>
  );
}
