// What `doctor` and `security-scan` are expected to say.
import { expect } from "vitest";

export const allIsWell = [{ level: "ok", message: expect.any(String) }];

export const finding = (level, message, cure) => ({
  level,
  message: expect.stringContaining(message),
  cure: expect.stringContaining(cure),
});
