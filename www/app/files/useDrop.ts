import { useEffect } from "preact/hooks";

/** Takes a file that is dropped anywhere on the page. */
export function useDrop(onFile: (file: File) => void, which: "first" | "all" = "first"): void {
  useEffect(() => {
    const listening = new AbortController();
    const onDrag = (event: DragEvent): void => {
      if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
      const files = event.type === "drop" ? [...(event.dataTransfer?.files ?? [])] : [];
      for (const file of which === "all" ? files : files.slice(0, 1)) onFile(file);
    };
    addEventListener("dragover", onDrag, listening);
    addEventListener("drop", onDrag, listening);
    return () => listening.abort();
  });
}
