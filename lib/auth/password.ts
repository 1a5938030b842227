import { hash, verify } from "@node-rs/argon2";

// OWASP's minimum for Argon2id, which is the library's default algorithm.
const cost = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

export function hashPassword(password: string): Promise<string> {
  return hash(normalized(password), cost);
}

export async function verifyPassword(stored: string, password: string): Promise<boolean> {
  return stored.startsWith("$argon2") && verify(stored, normalized(password));
}

// Keyboards differ in whether "é" is one character or two.
function normalized(password: string): string {
  return password.normalize("NFKC");
}
