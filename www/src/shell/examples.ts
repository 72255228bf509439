import apartment from "../../../examples/apartment-1975.json?raw";
import corner from "../../../examples/corner-5.json?raw";
import addedStorey from "../../../examples/dilek-2024.json?raw";
import frame from "../../../examples/frame-5.json?raw";
import steel from "../../../examples/soydas-2008.json?raw";
import stock2Old from "../../../examples/stock-2-1975.json?raw";
import stock2 from "../../../examples/stock-2-1998.json?raw";
import stock4Old from "../../../examples/stock-4-1975.json?raw";
import stock4 from "../../../examples/stock-4-1998.json?raw";
import stock7Old from "../../../examples/stock-7-1975.json?raw";
import stock7 from "../../../examples/stock-7-1998.json?raw";
import square from "../../../examples/uysal-2022.json?raw";
import wallFrame from "../../../examples/wall-frame-8.json?raw";
import { readDocument, type BuildingDocument } from "../state/document";
import type { Texts } from "../texts";

interface Example {
  file: string;
  /** Its name, its description and the names of its variants. */
  words: (texts: Texts) => string[];
}

const stock = (file: string, storeys: string, year: string): Example => ({
  file,
  words: (texts) => [
    texts.exampleStock(storeys, year),
    texts.exampleStockNote,
    ...texts.exampleStockVariants.split(";"),
  ],
});

export const EXAMPLES = {
  old: {
    file: apartment,
    words: (texts) => [texts.exampleOld, texts.exampleNote, ...texts.exampleOldVariants.split(";")],
  },
  modern: { file: frame, words: (texts) => [texts.exampleModern, texts.exampleNote] },
  walls: { file: wallFrame, words: (texts) => [texts.exampleWalls, texts.exampleNote] },
  square: { file: square, words: (texts) => [texts.exampleSquare, texts.exampleSquareNote] },
  corner: { file: corner, words: (texts) => [texts.exampleCorner, texts.exampleCornerNote] },
  steel: {
    file: steel,
    words: (texts) => [texts.exampleSteel, texts.exampleSteelNote, ...texts.exampleSteelVariants.split(";")],
  },
  added: {
    file: addedStorey,
    words: (texts) => [texts.exampleAdded, texts.exampleAddedNote, ...texts.exampleAddedVariants.split(";")],
  },
  stock2Old: stock(stock2Old, "2", "1975"),
  stock2: stock(stock2, "2", "1998"),
  stock4Old: stock(stock4Old, "4", "1975"),
  stock4: stock(stock4, "4", "1998"),
  stock7Old: stock(stock7Old, "7", "1975"),
  stock7: stock(stock7, "7", "1998"),
} satisfies Record<string, Example>;

/** An example, named in the reader's language. */
export function example({ file, words }: Example, texts: Texts): BuildingDocument {
  const [{ model }, [name, description, ...variants]] = [readDocument(file), words(texts)];
  model.variants?.forEach((variant, index) => (variant.name = variants[index] ?? variant.name));
  return { model: { ...model, name, description } };
}
