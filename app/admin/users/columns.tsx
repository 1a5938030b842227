import type { Column } from "@/components/list/data-table";
import { Identity } from "@/components/list/identity";
import { Avatar } from "@/components/ui/avatar";
import { Badge } from "@/components/ui/badge";
import { Time } from "@/components/ui/time";
import type { UserSummary } from "@/lib/admin/schemas";
import { formatCount } from "@/lib/core/count";

export const userColumns: Column<UserSummary>[] = [
  {
    header: "User",
    cell: ({ name, email }) => (
      <Identity
        avatar={<Avatar name={name} round />}
        title={<span className="truncate">{name}</span>}
        detail={email}
      />
    ),
  },
  {
    header: "Role",
    className: "w-26",
    cell: ({ role }) => (role === "admin" ? <Badge tone="primary">Site admin</Badge> : "User"),
  },
  {
    header: "Workspaces",
    className: "w-28 text-right",
    from: "medium",
    cell: (user) => formatCount(user.workspaces),
  },
  {
    header: "Joined",
    className: "w-36 text-right",
    from: "medium",
    cell: (user) => <Time value={user.createdAt} />,
  },
];
