import { DOMParser, type Element, XMLSerializer } from "@xmldom/xmldom";
import { decodeText } from "../files/text.ts";
import { InputError } from "../scenario/errors.ts";

export type { Element };

/** Its top element. No entity is fetched or expanded. */
export function parseXml(name: string, bytes: Uint8Array): Element {
  // MuJoCo allows text before the declaration, and two hyphens in a comment. The lines keep their numbers.
  const text = decodeText(bytes).replace(/<!--[\s\S]*?(-->|$)|<\?xml[^>]*>/g, (comment) =>
    comment.replace(/[^\n]+/g, ""),
  );
  let problem = "";
  const onError = (level: string, message: string, { locator }: { locator?: { lineNumber: number } }) => {
    if (level !== "warning") problem ||= `line ${locator?.lineNumber || 1}: ${message.split("\n")[0].slice(0, 200)}`;
  };
  try {
    // Namespaces mean nothing here, and makers often leave them undeclared.
    const xmlns = Object.fromEntries(
      Array.from(text.matchAll(/[<\s](\w{1,20}):[\w-]+[\s=/>]/g), ([, prefix]) => [prefix, `urn:${prefix}`]).filter(
        ([prefix]) => !prefix.startsWith("xml"),
      ),
    );
    const top = new DOMParser({ onError, xmlns }).parseFromString(text, "text/xml").documentElement;
    if (top && !problem) return top;
  } catch {
    // `problem` has it.
  }
  throw new InputError(`${name} is not XML${problem && `: ${problem}`}`);
}

export const textOf = (element: Element): string => new XMLSerializer().serializeToString(element);

export const childrenOf = (parent: Element | undefined, tag?: string): Element[] =>
  (Array.from(parent?.childNodes ?? []) as Element[]).filter(
    (node) => node.nodeType === 1 && (!tag || node.tagName === tag),
  );

/** The first at the end of that path of tags. */
export const childAt = (parent: Element | undefined, ...tags: string[]): Element | undefined =>
  tags.reduce((element, tag) => childrenOf(element, tag)[0], parent);

export const within = (parent: Element, tag: string): Element[] => Array.from(parent.getElementsByTagName(tag));

export const attribute = (element: Element | undefined, name: string): string | undefined =>
  element?.getAttribute(name) ?? undefined;

export const numbersIn = (text: string | null | undefined): number[] =>
  text?.trim() ? text.trim().split(/\s+/).map(Number) : [];

export const remove = (element: Element): unknown => element.parentNode?.removeChild(element);

export function added(parent: Element, tag: string, attributes: Record<string, string | number> = {}): Element {
  const child = parent.ownerDocument?.createElement(tag) as Element;
  for (const [name, value] of Object.entries(attributes)) child.setAttribute(name, String(value));
  parent.appendChild(child);
  return child;
}

/** The elements of that tag in a body or the world, in MuJoCo's order, leaving out those of the bodies inside it. */
export const ownedBy = (parent: Element, tag: string): Element[] =>
  childrenOf(parent).flatMap((child) =>
    child.tagName === tag ? child : child.tagName === "frame" ? ownedBy(child, tag) : [],
  );
