// In order: most browsers also claim to be the ones after them.
const browsers = {
  Edge: /Edg/,
  Opera: /OPR/,
  Firefox: /Firefox|FxiOS/,
  Chrome: /Chrome|CriOS/,
  Safari: /Safari/,
};
const systems = {
  iOS: /iPhone|iPad/,
  Android: /Android/,
  macOS: /Mac OS/,
  Windows: /Windows/,
  Linux: /Linux/,
};

/** Enough for someone to recognize their own device. */
export function describeDevice(userAgent: string | null): string {
  const [browser, system] = [browsers, systems].map(
    (names) => Object.entries(names).find(([, pattern]) => pattern.test(userAgent ?? ""))?.[0],
  );
  if (browser) return system ? `${browser} on ${system}` : browser;
  return userAgent?.split(" ")[0] || "Unknown device";
}
