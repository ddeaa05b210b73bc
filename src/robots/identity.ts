// A robot's id is two hashes joined by a hyphen. The first is of its model's text alone, and was the whole id in release 2.
// The second also covers its meshes, so that two robots do not share an id.

/** Whether a scenario, a link or the browser's store that has the id `named` means that model. */
export const namesModel = (named: string, id: string): boolean => id === named || id.startsWith(`${named}-`);

/** Enough of an id to tell two robots of one name apart. */
export const shortId = (id: string): string => (id.split("-").at(-1) as string).slice(0, 4);
