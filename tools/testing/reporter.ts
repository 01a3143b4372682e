import { writeFileSync } from "node:fs";

const isSlow = (test) => test.tags.includes("slow");

/** Prints why tests were skipped, and hands the counts to the test command. */
export default class SummaryReporter {
  onInit({ config }) {
    this.tagsFilter = config.tagsFilter ?? [];
  }

  reasonFor(test) {
    if (isSlow(test) && this.tagsFilter.includes("!slow")) return "slow: run `npm run test:engines -- slow`";
    return test.result().note ?? "not selected, or its set-up failed";
  }

  onTestRunEnd(modules, unhandledErrors) {
    const counts = { passed: 0, failed: unhandledErrors.length, skipped: 0 };
    const reasons = new Map();
    for (const module of modules) {
      const tests = [...module.children.allTests()].filter((test) => isSlow(test) || !this.tagsFilter.includes("slow"));
      // A file that cannot load, or whose hook throws, fails without a failed test.
      if (module.state() === "failed" && !tests.some((test) => test.result().state === "failed")) counts.failed++;
      for (const test of tests) {
        const { state } = test.result();
        counts[state === "pending" ? "failed" : state]++;
        const reason = state === "skipped" && this.reasonFor(test);
        if (reason) reasons.set(reason, (reasons.get(reason) ?? 0) + 1);
      }
    }
    for (const [reason, count] of reasons) console.log(`Skipped ${count}: ${reason}`);
    if (process.env.FORMULAS_TEST_COUNTS) writeFileSync(process.env.FORMULAS_TEST_COUNTS, JSON.stringify(counts));
  }
}
