// Gives each test the data that its enclosing `beforeAll` hooks left.
//
// Playwright does not tell a fixture which `describe` a hook belongs to. But it repeats an annotation that is added
// during a `beforeAll` hook on each later test of that `describe`. So each hook and test begins a block of data and
// marks it with an annotation, and a block has ended when a test arrives without its mark.
import { type DataTracker, type Services, trackData } from "@formulas/runner/worker";
import type { TestInfo } from "@playwright/test";

/** The HTML report hides annotations whose type begins with an underscore. */
const MARK = "_formulas";

/** What the fixtures of one worker report. */
export interface CleanData {
  /** Called before each `beforeAll` hook, test and `afterAll` hook, which look alike at that point. */
  beforeHookOrTest(info: TestInfo, reset: "test" | "file"): Promise<void>;
  /** Called next if it is a test. */
  itIsATest(info: TestInfo, reset: "test" | "file"): void;
}

export function cleanData(services: Services): CleanData {
  let file: { readonly title: string | undefined; readonly data: DataTracker } | undefined;
  let lastTest: { readonly info: TestInfo; readonly reset: "test" | "file"; ended: boolean } | undefined;
  /** The marks of the open blocks, the outermost first. */
  const marks: string[] = [];
  let lastMark = 0;

  async function leaveBlock(data: DataTracker): Promise<void> {
    marks.pop();
    await data.leave();
  }

  async function dataOfFile(title: string | undefined): Promise<DataTracker> {
    if (file && file.title === title) return file.data;
    if (file) {
      while (marks.length > 0) await leaveBlock(file.data);
      await file.data.leave();
      await services.closeClients();
    }
    file = undefined;
    lastTest = undefined;
    await services.baseline.restore();
    file = { title, data: trackData(services) };
    return file.data;
  }

  return {
    async beforeHookOrTest(info, reset) {
      const data = await dataOfFile(info.titlePath[0]);
      if (reset === "file" && lastTest?.reset === "file") return;
      // An `afterAll` hook runs in the name of the test before it.
      if (lastTest?.info === info) {
        if (lastTest.ended) return;
        lastTest.ended = true;
        await leaveBlock(data);
        return data.restore();
      }
      const isOpen = (mark: string): boolean =>
        info.annotations.some(({ type, description }) => type === MARK && description === mark);
      while (!marks.every(isOpen)) await leaveBlock(data);
      const description = String(++lastMark);
      marks.push(description);
      info.annotations.push({ type: MARK, description });
      await data.enter();
    },
    itIsATest(info, reset) {
      lastTest = { info, reset, ended: false };
      const users = info.annotations.filter(({ type }) => type !== MARK);
      info.annotations.splice(0, info.annotations.length, ...users);
    },
  };
}
