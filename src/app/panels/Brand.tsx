import { Ellipsis } from "lucide-react";
import { Menu } from "../controls/Menu.tsx";
import { QualityChoice } from "../stage/QualityChoice.tsx";
import { useStore } from "../store.ts";
import { toggleTheme } from "../theme.ts";

const learn = async () => (await import("../lessons/opening.ts")).resumeCourse();

export function Brand() {
  const dark = useStore(({ theme }) => theme === "dark");
  return (
    <header className="brand">
      <img src="icon.svg" alt="" width={28} height={28} />
      <h1>Sea Legs</h1>
      <button type="button" onClick={learn}>
        Learn
      </button>
      <Menu
        icon={Ellipsis}
        label="More"
        groups={[
          {
            [dark ? "Light theme" : "Dark theme"]: toggleTheme,
            "Present the presets": () => useStore.setState({ presenting: true, drawer: null }),
            "Write a planner": () => useStore.setState({ drawer: "planner" }),
            "Keyboard shortcuts": () => useStore.setState({ dialog: "shortcuts" }),
          },
        ]}
      >
        <QualityChoice />
      </Menu>
    </header>
  );
}
