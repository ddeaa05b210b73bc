import "@fontsource-variable/inter/wght.css";
import "./styles/base.css";
import "./styles/layout.css";
import "./styles/controls.css";
import "./styles/panels.css";
import { createRoot } from "react-dom/client";
import { App } from "./App.tsx";
import { listenToKeys } from "./keyboard.ts";
import { redraw, startClock } from "./run/playback.ts";
import { followTheme } from "./theme.ts";

followTheme();
listenToKeys();
startClock();
document.fonts.addEventListener("loadingdone", redraw);
createRoot(document.getElementById("root") as HTMLElement).render(<App />);
