import type { LucideIcon } from "lucide-react";
import type { ButtonHTMLAttributes, ReactNode } from "react";

interface Props extends ButtonHTMLAttributes<HTMLButtonElement> {
  readonly icon?: LucideIcon;
  /** The name of a button that shows only its icon. */
  readonly label?: string;
  readonly look?: "primary" | "quiet";
  /** Unlike `disabled`, it lets the button keep the focus. */
  readonly inactive?: boolean;
}

export function Button({ icon: Icon, label, look, inactive, children, onClick, ...rest }: Props): ReactNode {
  return (
    <button
      type="button"
      className={`button ${look ?? ""} ${children ? "" : "quiet icon"}`}
      aria-label={label}
      title={label}
      aria-disabled={inactive}
      onClick={inactive ? undefined : onClick}
      {...rest}
    >
      {Icon && <Icon size={16} aria-hidden />}
      {children && <span>{children}</span>}
    </button>
  );
}
