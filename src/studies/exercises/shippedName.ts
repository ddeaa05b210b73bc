/** `exercises/2-legs-apart.json` is called `legs-apart`, in a link and on the command line. */
export const shippedName = (path: string): string => path.replace(/^(.*\/)?\d*-?|\.json$/g, "");
