import { useEffect } from "preact/hooks";

/** Takes a file that is dropped anywhere on the page. */
export function useDrop(onFile: (file: File) => void): void {
  useEffect(() => {
    const listening = new AbortController();
    const onDrag = (event: DragEvent): void => {
      if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
      const file = event.dataTransfer?.files[0];
      if (file && event.type === "drop") onFile(file);
    };
    addEventListener("dragover", onDrag, listening);
    addEventListener("drop", onDrag, listening);
    return () => listening.abort();
  });
}
