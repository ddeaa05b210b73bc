// A teacher's text. It becomes elements and never HTML, so that tags, images and links in it stay text.
import katex from "katex";
import { Marked, type Token, type Tokens } from "marked";
import { createElement, Fragment, type ReactNode, useMemo } from "react";

const TEX = /^\$\$([^$]+)\$\$|^\$(?!\s)([^$]*[^$\s])\$(?!\d)/;

const markdown = new Marked({
  extensions: [
    {
      name: "tex",
      level: "inline",
      start: (source) => source.indexOf("$"),
      tokenizer(source) {
        const [raw, display, inline] = TEX.exec(source) ?? [];
        return raw ? { type: "tex", raw, text: display ?? inline, isDisplay: Boolean(display) } : undefined;
      },
    },
  ],
});

/** It is not trusted with links, images or styles, nor with sizes that would cover the page. */
const typeset = (tex: string, displayMode: boolean) => (element: HTMLElement | null) => {
  try {
    if (element)
      katex.render(tex, element, { displayMode, throwOnError: false, strict: false, trust: false, maxSize: 10 });
  } catch {
    element?.replaceChildren(tex);
  }
};

const TAGS: Record<string, string> = {
  paragraph: "p",
  heading: "h2",
  strong: "strong",
  em: "em",
  del: "del",
  blockquote: "blockquote",
  list_item: "li",
};

const all = (tag: string | typeof Fragment, tokens: Token[]): ReactNode =>
  createElement(tag, null, ...tokens.map(elementOf));

function tableOf({ header, rows }: Tokens.Table): ReactNode {
  const row = (cells: Tokens.TableCell[], tag: string) =>
    createElement("tr", null, ...cells.map(({ tokens }) => all(tag, tokens)));
  return (
    <table className="figures">
      {createElement("tbody", null, row(header, "th"), ...rows.map((cells) => row(cells, "td")))}
    </table>
  );
}

/** A displayed equation ends a list. The numbers after it go on, even if the writer began again from 1. */
function numberedOn(blocks: Token[]): Token[] {
  let next = 0;
  for (const block of blocks as Tokens.Generic[]) {
    const isEquation = block.type === "paragraph" && block.tokens?.every((part: Tokens.Generic) => part.isDisplay);
    if (block.type === "list" && block.ordered) {
      if (next && block.start === 1) block.start = next;
      next = block.start + block.items.length;
    } else if (!isEquation && block.type !== "space") next = 0;
  }
  return blocks;
}

function elementOf(token: Token): ReactNode {
  const { type, raw, text = raw, tokens, items, ordered, start, href, isDisplay } = token as Tokens.Generic;
  if (type === "tex") return <span ref={typeset(text, isDisplay)} />;
  if (type === "list") return ordered ? createElement("ol", { start }, ...items.map(elementOf)) : all("ul", items);
  if (type === "table") return tableOf(token as Tokens.Table);
  if (type === "code") return <pre>{text}</pre>;
  if (type === "codespan") return <code>{text}</code>;
  if (type === "br") return <br />;
  if (type === "space") return null;
  if (type === "link") return text === href ? text : `${text} (${href})`;
  if (Object.hasOwn(TAGS, type) || (type === "text" && tokens)) return all(TAGS[type] ?? Fragment, tokens ?? []);
  return type === "text" || type === "escape" ? text : raw;
}

export function Markdown({ text }: { text: string }) {
  const elements = useMemo(() => {
    try {
      return all(Fragment, numberedOn(markdown.lexer(text)));
    } catch {
      // Nested too deep.
      return text;
    }
  }, [text]);
  return <div className="markdown">{elements}</div>;
}
