import { Ellipsis } from "lucide-react";
import { keepEverything } from "../browser/offline.ts";
import { QualityChoice } from "../features/stage/QualityChoice.tsx";
import { usePlayground, useView } from "../kit/context.ts";
import { Menu } from "../kit/controls/Menu.tsx";
import { toggleTheme } from "../kit/theme.ts";

export function Brand() {
  const playground = usePlayground();
  const { view } = playground;
  const learn = async () => (await import("../features/lessons/opening.ts")).resumeCourse(playground);
  const dark = useView(({ theme }) => theme === "dark");
  return (
    <header className="brand">
      <img src="icon.svg" alt="" width={28} height={28} />
      <h1>Sea Legs</h1>
      <button type="button" onClick={() => view.attempt(learn)}>
        Learn
      </button>
      <Menu
        icon={Ellipsis}
        label="More"
        groups={[
          {
            [dark ? "Light theme" : "Dark theme"]: () => toggleTheme(view),
            "Present the presets": playground.commands.present,
            "Write a planner": () => view.showDrawer("planner"),
            "Exercises and grading…": () => view.showDialog("exercises"),
            ...(import.meta.env.PROD && { "Keep it all for offline use": () => keepEverything(view) }),
            "Keyboard shortcuts": () => view.showDialog("shortcuts"),
          },
        ]}
      >
        <QualityChoice />
      </Menu>
    </header>
  );
}
