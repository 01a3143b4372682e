import { FilePlus2, FlaskConical, Keyboard, Link2, Moon, Redo2, Sun, Undo2, Upload } from "lucide-react";
import { type ReactNode, useLayoutEffect } from "react";
import { emptyProject } from "../model/project.ts";
import { Button } from "./button.tsx";
import { commandsFor } from "./state/commands.ts";
import { useSetting, useWorkspace } from "./state/workspace.ts";

export function Header({ vim, toggleVim }: { readonly vim: boolean; readonly toggleVim: () => void }): ReactNode {
  const workspace = useWorkspace();
  const { past, future, block, open } = workspace;
  const commands = commandsFor(workspace);
  return (
    <header className="header">
      <h1>
        <span className="logo">
          <FlaskConical size={17} aria-hidden />
        </span>
        Formula Builder
      </h1>
      <div className="actions history">
        <Button icon={Undo2} label="Undo" inactive={past.length === 0} onClick={commands.undo} />
        <Button icon={Redo2} label="Redo" inactive={future.length === 0} onClick={commands.redo} />
      </div>
      <div className="actions project">
        <Button
          icon={FilePlus2}
          look="quiet"
          inactive={!block}
          onClick={() => commands.show(emptyProject, undefined, "Cleared. Undo brings your blocks back.")}
        >
          New
        </Button>
        <Button icon={Upload} look="quiet" onClick={() => open("import")}>
          Import
        </Button>
        <Button icon={Link2} look="quiet" inactive={!block} onClick={() => open("share")}>
          Share
        </Button>
      </div>
      <div className="actions settings">
        <Button
          look="quiet"
          aria-pressed={vim}
          aria-keyshortcuts="Control+G"
          title="Vim mode (Ctrl+G)"
          onClick={toggleVim}
        >
          Vim
        </Button>
        <Button icon={Keyboard} label="Keys" onClick={() => open("keys")} />
        <ThemeButton />
      </div>
    </header>
  );
}

function ThemeButton(): ReactNode {
  const [theme, setTheme] = useSetting("theme", ["system", "light", "dark"], "system");
  const isDark = theme === "system" ? matchMedia("(prefers-color-scheme: dark)").matches : theme === "dark";
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);
  return (
    <Button
      icon={isDark ? Sun : Moon}
      label={isDark ? "Light theme" : "Dark theme"}
      onClick={() => setTheme(isDark ? "light" : "dark")}
    />
  );
}
