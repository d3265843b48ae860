/** A VTK XML file as a tree of elements. Appended data are no XML, and are cut off before it is parsed. */
import { SaxesParser } from "saxes";
import { messageOf } from "../../../../reference/errors.js";
import { decodeText } from "../../../input/text.js";
import { allowance, damaged } from "../geometry.js";

export interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: Element[];
  /** The line on which its text starts. */
  readonly line: number;
  text: string;
}

export interface Document {
  readonly path: string;
  readonly root: Element;
  readonly appended?: { readonly bytes: Buffer; readonly isRaw: boolean };
  /** Tests the size of an array before it is made. */
  readonly allow: ReturnType<typeof allowance>;
}

/** No VTK file nests deeper than its levels and blocks. */
const MOST_DEPTH = 32;

export const childrenOf = (element: Element | undefined, name: string): Element[] =>
  element?.children.filter((child) => child.name === name) ?? [];

export const childOf = (element: Element | undefined, name: string): Element | undefined =>
  childrenOf(element, name)[0];

function treeOf(path: string, xml: string): Element {
  const open: Element[] = [{ name: "", attributes: {}, children: [], line: 0, text: "" }];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    const element = { name, attributes, children: [], line: parser.line, text: "" };
    open[open.length - 1].children.push(element);
    if (open.push(element) > MOST_DEPTH) throw new Error("the elements are nested too deep");
  });
  parser.on("text", (text) => {
    open[open.length - 1].text += text;
  });
  parser.on("closetag", () => open.pop());
  try {
    parser.write(xml).close();
  } catch (error) {
    throw damaged(path, `its XML breaks at ${messageOf(error).slice(0, 120).replace(/\.$/, "")}`);
  }
  const root = childOf(open[0], "VTKFile");
  if (!root) throw damaged(path, "it has no element VTKFile");
  return root;
}

export function documentOf(path: string, bytes: Buffer): Document {
  const cut = bytes.indexOf("<AppendedData");
  const xml = decodeText(cut < 0 ? bytes : bytes.subarray(0, cut))?.trimStart() ?? "";
  const document = { path, root: treeOf(path, cut < 0 ? xml : `${xml}</VTKFile>`), allow: allowance(path) };
  if (cut < 0) return document;
  const [start, end] = [bytes.indexOf("_", cut), bytes.lastIndexOf("</AppendedData>")];
  if (start < 0 || end < start) throw damaged(path, "its appended data have no end");
  const isRaw = !bytes.toString("latin1", cut, Math.min(start, cut + 256)).includes("base64");
  return { ...document, appended: { bytes: bytes.subarray(start + 1, end), isRaw } };
}
