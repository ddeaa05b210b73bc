import { EXAMPLE_NAME } from "../robots/roster.ts";

/** The built library is as deep in the package as this file is. */
export const EXAMPLE = { name: EXAMPLE_NAME, url: new URL("../../robots/skipper.xml", import.meta.url) };
