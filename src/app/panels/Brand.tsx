import { Moon, Sun } from "lucide-react";
import { IconButton } from "../controls/IconButton.tsx";
import { useStore } from "../store.ts";
import { toggleTheme } from "../theme.ts";

export function Brand() {
  const dark = useStore(({ theme }) => theme === "dark");
  return (
    <header className="brand">
      <img src="icon.svg" alt="" width={28} height={28} />
      <div>
        <h1>Sea Legs</h1>
        <p className="muted">Digit on a swaying deck</p>
      </div>
      <IconButton icon={dark ? Sun : Moon} label={dark ? "Light theme" : "Dark theme"} onClick={toggleTheme} />
    </header>
  );
}
