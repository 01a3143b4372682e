import { writeFileSync } from "node:fs";

/** Prints why tests were skipped, and hands the counts to the test command. */
export default class SummaryReporter {
  onTestRunEnd(modules, unhandledErrors) {
    const counts = { passed: 0, failed: unhandledErrors.length, skipped: 0 };
    const reasons = new Map();
    for (const module of modules) {
      const results = [...module.children.allTests()].map((test) => test.result());
      // A file that cannot load, or whose hook throws, fails without a failed test.
      if (module.state() === "failed" && !results.some(({ state }) => state === "failed")) counts.failed++;
      for (const { state, note = "not selected, or its set-up failed" } of results) {
        counts[state === "pending" ? "failed" : state]++;
        if (state === "skipped") reasons.set(note, (reasons.get(note) ?? 0) + 1);
      }
    }
    for (const [reason, count] of reasons) console.log(`Skipped ${count}: ${reason}`);
    if (process.env.FORMULAS_TEST_COUNTS) writeFileSync(process.env.FORMULAS_TEST_COUNTS, JSON.stringify(counts));
  }
}
