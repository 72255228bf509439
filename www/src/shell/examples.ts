import apartment from "../../../examples/apartment-1975.json?raw";
import frame from "../../../examples/frame-5.json?raw";
import square from "../../../examples/uysal-2022.json?raw";
import wallFrame from "../../../examples/wall-frame-8.json?raw";
import { readDocument, type BuildingDocument } from "../state/document";
import type { Texts } from "../texts";

const FILES = { exampleOld: apartment, exampleModern: frame, exampleWalls: wallFrame, exampleSquare: square };

export type Example = keyof typeof FILES;
export const EXAMPLES = Object.keys(FILES) as Example[];

/** An example, named in the reader's language. */
export const example = (key: Example, texts: Texts): BuildingDocument => ({
  model: {
    ...readDocument(FILES[key]).model,
    name: texts[key],
    description: key === "exampleSquare" ? texts.exampleSquareNote : texts.exampleNote,
  },
});
