export async function register(): Promise<void> {
  // Next.js compiles this file for the edge too, and drops the branch only when it is spelt this way.
  if (process.env.NEXT_RUNTIME === "nodejs") {
    const { startUp } = await import("@/lib/core/start-up");
    startUp();
  }
}
