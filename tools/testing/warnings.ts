import { vi } from "vitest";

/** What `work` gives, and all that it writes to standard error meanwhile. */
export async function withWarnings(work) {
  let said = "";
  const spy = vi.spyOn(process.stderr, "write").mockImplementation((text) => {
    // A loaded machine may make any start slow enough for this line.
    if (!String(text).includes("still waiting")) said += text;
    return true;
  });
  try {
    const result = await work();
    return { result, said };
  } finally {
    spy.mockRestore();
  }
}
