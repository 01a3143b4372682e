import { CircleAlert, CircleCheck, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import type { Problem } from "../checks/problem.ts";
import { commandsFor } from "./state/commands.ts";
import { useWorkspace } from "./state/workspace.ts";

/** The sign for the worst of some problems. */
export function ProblemIcon({ problems }: { readonly problems: readonly Problem[] }): ReactNode {
  if (problems.some(({ level }) => level === "error"))
    return <CircleAlert className="error" size={15} role="img" aria-label="Error:" />;
  return problems.length > 0 && <TriangleAlert className="warning" size={15} role="img" aria-label="Warning:" />;
}

/** The problems of one field of the selected block. */
export function useProblems(field: string): Problem[] {
  const { problems, selected } = useWorkspace();
  return problems.filter((problem) => problem.block === selected && problem.field === field);
}

/** The problems under a field, read out as they appear. */
export function FieldProblems({ field }: { readonly field: string }): ReactNode {
  const distinct = new Map(useProblems(field).map((problem) => [problem.message, problem]));
  return (
    <div id={`problems-${field}`} aria-live="polite">
      {[...distinct].map(([message, problem]) => (
        <p key={message} className={`problem ${problem.level}`}>
          <ProblemIcon problems={[problem]} />
          {message}
        </p>
      ))}
    </div>
  );
}

/** All problems, each leading to its field. */
export function ProblemList(): ReactNode {
  const workspace = useWorkspace();
  const distinct = new Map(workspace.problems.map((problem) => [JSON.stringify(problem), problem]));
  return (
    <section className="checks" aria-label="Checks">
      {distinct.size === 0 && (
        <p className="passed">
          <CircleCheck size={15} aria-hidden /> No problems found
        </p>
      )}
      {[...distinct].map(([key, problem]) => (
        <button type="button" key={key} onClick={() => commandsFor(workspace).select(problem.block, problem.field)}>
          <ProblemIcon problems={[problem]} />
          <span>
            <strong>{workspace.project.blocks.find(({ id }) => id === problem.block)?.name || "Unnamed"}:</strong>{" "}
            {problem.message}
          </span>
        </button>
      ))}
    </section>
  );
}
