// Vercel refuses a body over 4.5 MB.
export const maxCsvBytes = 4 * 1024 * 1024;
export const maxCsvRows = 20_000;
