import type { Plugin } from "vite";

/** Nothing but the app's own files. Leva, CodeMirror and KaTeX write styles into the page, and CodeMirror its underlines, so those may be inline. */
const POLICY = [
  "default-src 'self'",
  "img-src 'self' data:",
  "style-src 'self' 'unsafe-inline'",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
];

/** In a meta tag, so that any static host will do. The dev server needs inline scripts, so only a build has it. */
export const contentSecurityPolicy = (): Plugin => ({
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: () => [
    {
      tag: "meta",
      attrs: { "http-equiv": "Content-Security-Policy", content: POLICY.join("; ") },
      injectTo: "head-prepend",
    },
  ],
});
