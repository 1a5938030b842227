import { parseArgs } from "node:util";
import { describeVerdict, verifyAllChains } from "@/lib/audit/verify/service";
import { CommandError } from "./support/command";
import { openDatabase } from "./support/database";
import { loadSettings } from "./support/settings";

/** `npm run audit:verify -- [workspace] [--expect <a hash that an earlier run printed>]` */
export default async function verify(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { expect: { type: "string", multiple: true } },
  });
  const [only] = positionals;
  const { db } = await openDatabase(loadSettings());

  const unseen = new Set(values.expect);
  let [checked, broken] = [0, 0];
  for await (const { name, verdict } of verifyAllChains(
    { db, actor: { type: "system" } },
    { only, onHash: (hash) => unseen.delete(hash) },
  )) {
    console.log(`${name}: ${describeVerdict(verdict)}`);
    checked++;
    if (!verdict.intact) broken++;
  }
  if (only && checked === 0) throw new CommandError(`There is no workspace ${only}.`);

  for (const hash of unseen)
    console.log(`No chain holds the hash ${hash}. The entries up to it were rewritten or removed.`);
  console.log(`${checked} checked, ${broken} broken`);
  return broken + unseen.size > 0 ? 1 : 0;
}
