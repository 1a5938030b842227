// Loaded into the app under test. Better Auth has the providers' addresses built in, so this sends
// its calls to the emulators instead.
const github = `http://127.0.0.1:${process.env.GITHUB_EMULATOR_PORT}`;
const google = `http://127.0.0.1:${process.env.GOOGLE_EMULATOR_PORT}`;
const realFetch = globalThis.fetch;

globalThis.fetch = (input, options) => {
  const url = input instanceof Request ? input.url : String(input);
  const local = url
    .replace(/^https:\/\/(api\.)?github\.com/, github)
    .replace("https://oauth2.googleapis.com", `${google}/oauth2`);
  if (local === url) return realFetch(input, options);
  return realFetch(input instanceof Request ? new Request(local, input) : local, options);
};
