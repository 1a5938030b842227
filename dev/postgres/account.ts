// PostgreSQL refuses to run as root, so for root it runs as `nobody`.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

export interface Account {
  /** For `spawn`. Empty when the account is the current user's. */
  ids: { uid?: number; gid?: number };
  canEnter(folder: string): boolean;
  /** Makes a file the property of this account. */
  handOver(file: string): void;
}

export function serverAccount(): Account {
  if (process.getuid?.() !== 0) return { ids: {}, canEnter: () => true, handOver() {} };

  const idOf = (flag: string): number => Number(execFileSync("id", [flag, "nobody"]));
  const [uid, gid] = [idOf("-u"), idOf("-g")];
  return {
    ids: { uid, gid },
    canEnter: isOpenToAll,
    handOver: (file) => fs.lchownSync(file, uid, gid),
  };
}

function isOpenToAll(folder: string): boolean {
  const real = fs.realpathSync(folder);
  const parent = path.dirname(real);
  return (fs.statSync(real).mode & 0o001) !== 0 && (parent === real || isOpenToAll(parent));
}
