/** Asks the device for a passkey, and adds its answer to a form's data. Throws in plain words. */
export async function addPasskeyAnswer(
  data: FormData,
  ask: () => Promise<Credential | null>,
): Promise<void> {
  if (typeof globalThis.PublicKeyCredential?.parseRequestOptionsFromJSON !== "function") {
    throw new Error("This browser cannot use passkeys here.");
  }
  const credential = await ask().catch((error: DOMException) => {
    throw new Error(
      error.name === "InvalidStateError"
        ? "This device has a passkey for your account already."
        : "No passkey was given. It was cancelled, or took too long.",
    );
  });
  data.set("credential", JSON.stringify(credential));
}
