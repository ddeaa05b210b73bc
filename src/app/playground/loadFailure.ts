// A part of the page that loads on demand, and did not.

/** It could not be fetched, and nothing of the failure is kept, so asking again may work. */
export class LoadError extends Error {
  override name = "LoadError";
}

/** How browsers word an `import()` that failed. Chromium then refuses that module until the page is reloaded. */
const FAILED_IMPORT = /dynamically imported module|Importing a module script failed/;

export const canRetry = (error: unknown): boolean => error instanceof LoadError;

export const isLoadFailure = (error: unknown): boolean =>
  canRetry(error) || (error instanceof TypeError && FAILED_IMPORT.test(error.message));

export const loadFailureText = (error: unknown): string =>
  canRetry(error)
    ? "This part of Sea Legs did not load. Check the connection, and try again."
    : "This part of Sea Legs did not load. Check the connection, and reload; the address keeps your run.";
