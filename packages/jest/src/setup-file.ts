// Jest loads the user's `setupFiles` before it sets the environment up. This goes first, and Jest waits for it.
export default function untilReady(): unknown {
  return Reflect.get(process, Symbol.for("formulas.ready"));
}
