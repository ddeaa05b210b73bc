// Names go into headers, topics and terminals, so they keep only letters, digits and hyphens, and differ.

const UNUSABLE = /[^\p{L}\p{M}\p{N}_-]+/gu;
/** Release 2 kept only ASCII, and a stored correction may name a link as it did. */
export const NOT_ASCII = /[^\w-]+/g;

export function namer(unusable = UNUSABLE): (name: string | null, usual?: string) => string {
  const taken = new Set<string>();
  return (name, usual = "") => {
    const plain = [...(name || usual).normalize().replace(unusable, "_")].slice(0, 80).join("");
    let unique = plain;
    for (let i = 2; taken.has(unique.replaceAll("-", "_")); i++) unique = `${plain}_${i}`;
    taken.add(unique.replaceAll("-", "_"));
    return unique;
  };
}

/** "a, b, c, d and 3 more". */
export const someOf = (names: readonly string[]): string =>
  `${names.slice(0, 4).join(", ")}${names.length > 4 ? ` and ${names.length - 4} more` : ""}`;

const INITIALS = {
  left: /^(l|左|왼|лев|gauche|izq|esq|sinis|vens)/i,
  right: /^(r|右|오른|прав|droit|der|dir|dest|h[oøö])/i,
};

/** By where two names first differ, as in `l_foot` and `r_foot`, or `LL_FAA` and `LR_FAA`. Null if that tells nothing. */
export function isLeftByName(name: string, other: string): boolean | null {
  const at = [...name].findIndex((letter, i) => letter !== [...other][i]);
  const [own, others] = [name, other].map((one) => [...one].slice(at).join(""));
  if (at >= 0 && INITIALS.left.test(own) && INITIALS.right.test(others)) return true;
  return at >= 0 && INITIALS.right.test(own) && INITIALS.left.test(others) ? false : null;
}
