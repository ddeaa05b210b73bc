import { useSyncExternalStore } from "react";
import { onPicture } from "./playback.ts";

/** Renders again when `read` gives another value. It is asked at every picture, so it should seldom change. */
export const usePicture = <Value>(read: () => Value): Value => useSyncExternalStore(onPicture, read);
