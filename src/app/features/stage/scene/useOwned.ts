import { useEffect, useState } from "react";

/** A three.js object that is made once, and freed with the component. */
export function useOwned<Owned extends { dispose(): void }>(create: () => Owned): Owned {
  const [owned] = useState(create);
  useEffect(() => () => owned.dispose(), [owned]);
  return owned;
}
