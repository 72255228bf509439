// What the user edits: a model and, while it has a fault, the JSON text that is meant to replace it.
import { parseModel, type Describable, type Model, type Recording } from "itme/core";
import { attempt } from "../engine/errors";
import { toText } from "./bytes";

export interface BuildingDocument {
  model: Model;
  /** Text that cannot be read as a model yet. It is kept, saved and undone like any other edit. */
  draft?: string;
  /** Ground motions. They are too long for the model's file and for a link. */
  records?: Recording[];
}

const EMPTY: Model = { format: 1, grid: { x: { A: 0 }, y: { 1: 0 } }, storeys: [{ height: 3 }], sections: {} };

export const emptyDocument = (): BuildingDocument => ({ model: structuredClone(EMPTY) });

/** A file that cannot be read as a model becomes a draft beside `fallback`. */
export function readDocument(file: Uint8Array | string, fallback = emptyDocument().model): BuildingDocument {
  const { value } = attempt(() => parseModel(file));
  return value ? { model: value } : { model: fallback, draft: typeof file === "string" ? file : toText(file) };
}

export const draftFault = ({ draft }: BuildingDocument): Describable | undefined =>
  draft === undefined ? undefined : attempt(() => parseModel(draft)).error;

/** JSON with whatever fits on a line kept on one. */
export function toJson(value: unknown, indent = ""): string {
  const pair = (key: string, text: string): string => (Array.isArray(value) ? text : `${JSON.stringify(key)}: ${text}`);
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  const parts = entries.map(([key, item]) => pair(key, toJson(item, `${indent}  `)));
  const [open, close] = Array.isArray(value) ? "[]" : "{}";
  const line = Array.isArray(value) || !parts.length ? parts.join(", ") : ` ${parts.join(", ")} `;
  if (indent && line.length + indent.length < 96 && !line.includes("\n")) return `${open}${line}${close}`;
  return `${open}\n${parts.map((part) => `${indent}  ${part}`).join(",\n")}\n${indent}${close}`;
}

export const documentText = ({ model, draft }: BuildingDocument): string => draft ?? `${toJson(model)}\n`;
