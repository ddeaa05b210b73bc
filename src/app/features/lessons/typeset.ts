import katex, { type KatexOptions } from "katex";
import { macros } from "./symbols.ts";

/** The only HTML that a lesson's TeX may ask for is a symbol's colour and its mark. */
export const texOptions = (displayMode: boolean): KatexOptions => ({
  displayMode,
  macros: macros(),
  strict: false,
  trust: ({ command }) => command === "\\htmlStyle" || command === "\\htmlData",
});

export const typesetInto = (tex: string, displayMode: boolean) => (element: HTMLElement | null) => {
  if (element) katex.render(tex, element, { ...texOptions(displayMode), throwOnError: false });
};
