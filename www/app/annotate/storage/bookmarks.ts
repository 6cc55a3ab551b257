// Where the annotator was. A tab remembers its own place, and a new tab starts from the latest.

import { unlessForbidden } from "../../state/preferences.js";

function read(name: string): string | null {
  const key = `arcstep.annotate.${name}`;
  return unlessForbidden(() => sessionStorage.getItem(key) ?? localStorage.getItem(key));
}

function write(name: string, value: string): void {
  unlessForbidden(() => {
    for (const storage of [sessionStorage, localStorage]) {
      storage.setItem(`arcstep.annotate.${name}`, value);
    }
  });
}

export const lastDocument = (): string => read("open") ?? "";
export const markDocument = (id: string): void => write("open", id);
export const lastSentence = (id: string): number => Number(read(`at.${id}`)) || 0;
export const markSentence = (id: string, at: number): void => write(`at.${id}`, String(at));
