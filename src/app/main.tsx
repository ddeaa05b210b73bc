import "@fontsource-variable/inter/wght.css";
import "./styles/base.css";
import "./styles/layout.css";
import "./styles/controls.css";
import "./styles/panels.css";
import "./styles/drawer.css";
import "./styles/classroom.css";
import { createRoot } from "react-dom/client";
import { App } from "./App.tsx";
import { keepOffline } from "./classroom/offline.ts";
import { listenToKeys } from "./keyboard.ts";
import { redraw, startClock } from "./run/playback.ts";
import { followAddress } from "./sharing/address.ts";
import { listenForDrops } from "./sharing/opening.ts";
import { followTheme } from "./theme.ts";

followTheme();
listenToKeys();
listenForDrops();
document.fonts.addEventListener("loadingdone", redraw);
// Not awaited: a link may need a part that loads on demand, which in turn waits for this module to finish.
followAddress().finally(() => {
  startClock();
  createRoot(document.getElementById("root") as HTMLElement).render(<App />);
  if (import.meta.env.PROD) keepOffline();
});
