// The page's own words. The core has its own, which `describe` gives.
import type { Language } from "itme/core";
import { en } from "./en";
import { tr } from "./tr";

export type Texts = typeof en;

export const texts: Record<Language, Texts> = { en, tr };

/** The first of some language tags that İtme speaks, or else English. */
export function pickLanguage(tags: readonly (string | null | undefined)[]): Language {
  const known = tags.map((tag) => tag?.slice(0, 2).toLowerCase()).find((tag) => tag === "tr" || tag === "en");
  return known ?? "en";
}

/** With the language's decimal mark, and never a thousands separator. */
export const formatNumber = (number: number, language: Language, digits = 12): string =>
  number.toLocaleString(language, { useGrouping: false, maximumSignificantDigits: digits });

/** Takes both `0,25` and `0.25`. Anything else is NaN. */
export function parseNumber(text: string): number {
  const plain = text.trim().replace("−", "-").replace(",", ".");
  return /^[-+]?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : NaN;
}
