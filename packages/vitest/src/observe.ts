import type { Graph } from "./graph.ts";
import { aheadOfEachHook, aheadOfSuiteHook, aheadOfTests, currentSuite } from "./head-start.ts";
import { destructuredNames } from "./parameters.ts";

type Call = (...args: unknown[]) => unknown;

/** Vitest's `test` as it is, except that we learn which fixtures each test and hook asks for. */
export function observe<Test extends object>(test: Test, graph: Graph): Test {
  // Vitest looks for a test's line in the top ten frames of the stack, so this adds only one.
  function declaring(contextIndex?: number) {
    return (define: object, _this: unknown, args: unknown[]): void => {
      const body = args.slice(1).find((arg) => typeof arg === "function");
      const declared = aheadOfTests(graph, contextIndex === undefined ? [] : destructuredNames(body, contextIndex));
      (define as Call)(...args);
      declared();
    };
  }

  function member(key: string | symbol, value: Call): Call {
    const call: Call = value.bind(test);
    const contextIndex = String(key).startsWith("around") ? 1 : 0;
    switch (key) {
      case "concurrent":
      case "sequential":
      case "only":
      case "skip":
      case "fails":
        return observe(value, graph);
      case "skipIf":
      case "runIf":
        return (...args) => observe(call(...args) as object, graph) as Call;
      case "for":
      case "each":
        return (...cases) => new Proxy(call(...cases) as Call, { apply: declaring(key === "for" ? 1 : undefined) });
      case "extend":
        return (...args) => observe(call(...args) as object, graph.extend(args));
      case "override":
      case "scoped":
        return (...args) => {
          call(...args);
          graph.override(currentSuite(), args);
          return observed;
        };
      case "beforeEach":
      case "afterEach":
      case "aroundEach":
        return (...args) => {
          aheadOfEachHook(destructuredNames(args[0], contextIndex));
          return call(...args);
        };
      case "beforeAll":
      case "afterAll":
      case "aroundAll":
        return (...args) => {
          aheadOfSuiteHook(graph, destructuredNames(args[0], contextIndex));
          return call(...args);
        };
      default:
        return value;
    }
  }

  const observed: Test = new Proxy<Test>(test, {
    apply: declaring(0),
    get(_test, key) {
      const value: unknown = Reflect.get(test, key);
      return typeof value === "function" ? member(key, value as Call) : value;
    },
  });
  return observed;
}
