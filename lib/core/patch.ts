import { AppError } from "./errors";

/** In a patch, `undefined` leaves a field as it is and `null` clears it. */
export function applyPatch<T extends object>(record: T, patch: NoInfer<Partial<T>>): T {
  const given = Object.entries(patch).filter(([, value]) => value !== undefined);
  return { ...record, ...Object.fromEntries(given) };
}

/** With a `seen` version, refuses to act on a change that the caller has not seen. */
export function requireVersion(
  record: { version: number },
  seen: number | undefined,
  noun: string,
): void {
  if (seen !== undefined && seen !== record.version)
    throw new AppError(
      "conflict",
      `Someone else changed this ${noun} after you opened it. Check its history before you send this again.`,
    );
}
