/**
 * Prints one result. A failed one fails the soak.
 * @param {boolean} passed
 * @param {string} figures
 */
export function report(passed, figures) {
  console.log(`${passed ? "ok    " : "FAILED"} ${figures}`);
  if (!passed) process.exitCode = 1;
}
