// Keeps what the user changes in a variant as that variant's edits.
import type { Edit, Variant } from "itme/core";
import { pathText, type Path } from "./edits";

const isTree = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;
const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** The edits that turn one value into another. A list that only grows is added to, so that it still follows the base. */
function differences(before: unknown, after: unknown, path: Path): Edit[] {
  if (same(before, after)) return [];
  const whole = [{ path: pathText(path), value: after ?? null }];
  if (Array.isArray(after)) {
    const old: unknown[] = Array.isArray(before) ? before : [];
    if (path.length === 1 && same(old, after.slice(0, old.length)))
      return after.slice(old.length).map((value: unknown) => ({ path: `${pathText(path)}[]`, value }));
    const isStoreys = path[0] === "storeys" && path.length === 1 && old.length === after.length;
    return isStoreys ? after.flatMap((item, index) => differences(old[index], item, [...path, index])) : whole;
  }
  if (!isTree(before) || !isTree(after) || before.type !== after.type) return whole;
  const keys = [...new Set([...Object.keys(before), ...Object.keys(after)])];
  // A path cannot name a new key that holds its own marks.
  if (keys.some((key) => !(key in before) && /[.[]/.test(key))) return whole;
  return keys.flatMap((key) => differences(before[key], after[key], [...path, key]));
}

export function recordEdits(variant: Variant, before: unknown, after: unknown): void {
  for (const edit of differences(before, after, [])) {
    const replaces = edit.value !== null && !edit.path.endsWith("[]");
    const isHidden = ({ path }: Edit): boolean =>
      replaces && path.startsWith(edit.path) && /^($|[.[])/.test(path.slice(edit.path.length));
    variant.edits = [...(variant.edits ?? []).filter((earlier) => !isHidden(earlier)), edit];
  }
}
