import { hash, verify } from "@node-rs/argon2";
import { compare } from "bcryptjs";

// OWASP's minimum for Argon2id, which is the library's default algorithm.
const cost = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

export function hashPassword(password: string): Promise<string> {
  return hash(normalized(password), cost);
}

export async function verifyPassword(stored: string, password: string): Promise<boolean> {
  // Another system made that hash, from the password as it was typed.
  if (isImported(stored)) return compare(password, stored);
  return stored.startsWith("$argon2") && verify(stored, normalized(password));
}

/** A bcrypt hash. It is replaced at the next sign-in, the one moment when the password is known. */
export function isImported(stored: string): boolean {
  return /^\$2[aby]\$\d\d\$.{53}$/.test(stored);
}

// Keyboards differ in whether "é" is one character or two.
function normalized(password: string): string {
  return password.normalize("NFKC");
}
