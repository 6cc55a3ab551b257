import type { Language } from "../../ui/strings/index.js";
import { Store } from "./Store.js";

export function unlessForbidden<Result>(access: () => Result): Result | null {
  try {
    return access();
  } catch {
    return null;
  }
}

const read = (name: string): string | null =>
  unlessForbidden(() => localStorage.getItem(`arcstep.${name}`));

/** Choices kept in the browser, or only for this visit where storage is forbidden. */
class Preferences extends Store {
  language: Language = /^ja\b/.test(read("language") ?? navigator.language) ? "ja" : "en";
  /** Until one is chosen, the system decides. */
  theme: string | null = read("theme");

  setLanguage(language: Language): void {
    this.language = language;
    this.keep("language", language);
  }

  toggleTheme(): void {
    const { theme } = this;
    const dark = theme ? theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
    this.theme = dark ? "light" : "dark";
    this.keep("theme", this.theme);
  }

  private keep(name: string, value: string): void {
    unlessForbidden(() => localStorage.setItem(`arcstep.${name}`, value));
    this.announce();
  }
}

export const preferences: Preferences = new Preferences();
