/** In a patch, `undefined` leaves a field as it is and `null` clears it. */
export function applyPatch<T extends object>(record: T, patch: NoInfer<Partial<T>>): T {
  const given = Object.entries(patch).filter(([, value]) => value !== undefined);
  return { ...record, ...Object.fromEntries(given) };
}
