import { formatFixed } from "../../scenario/numbers.ts";
import type { Target } from "./claims.ts";
import type { Measured, Row } from "./compare.ts";

const HEADINGS = ["Preset", "Figure", "Paper", "Reduced", "Full", "Target"];
const NOTHING = "–";

function shown(measured: Measured | null, decimals: number): string {
  if (measured?.outcome.status === "fell") return `falls at ${formatFixed(measured.outcome.time, 1)} s`;
  return measured === null || measured.value === null ? NOTHING : formatFixed(measured.value, decimals);
}

function bound({ atMost, atLeast }: Target): string {
  if (atMost !== undefined) return `≤ ${atMost}`;
  return atLeast === undefined ? "walks" : `≥ ${atLeast}`;
}

const cells = ({ group, preset, figure, unit, decimals, paper, reduced, full, target, met }: Row): string[] => [
  preset ?? group,
  `${figure} (${unit})`,
  String(paper ?? NOTHING),
  shown(reduced, decimals),
  shown(full, decimals),
  target ? `${bound(target)}: ${met ? "met" : "MISSED"}` : NOTHING,
];

/** It reads well in a terminal, and is Markdown too. */
export function formatTable(rows: readonly Row[]): string {
  const body = rows.map(cells);
  const widths = HEADINGS.map((heading, i) => Math.max(heading.length, ...body.map((row) => row[i].length)));
  const lines = [HEADINGS, widths.map((width) => "-".repeat(width)), ...body];
  return lines.map((row) => `| ${row.map((cell, i) => cell.padEnd(widths[i])).join(" | ")} |`).join("\n");
}
