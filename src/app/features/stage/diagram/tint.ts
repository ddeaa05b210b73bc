const channels = (colour: string) => [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));

/** That share of `colour` over `paper`, both written #rrggbb. Unlike an opacity, it hides what lies behind. */
export function tint(colour: string, paper: string, share: number): string {
  const under = channels(paper);
  return `rgb(${channels(colour).map((value, i) => Math.round(under[i] + share * (value - under[i])))})`;
}
