export function classes(present: Record<string, boolean | undefined>): string {
  return Object.keys(present)
    .filter((name) => present[name])
    .join(" ");
}
