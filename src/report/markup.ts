/** HTML and XML from templates. Whatever is put into one is escaped, unless it came from a template itself. */
import { printable } from "../result/text.js";

export class Markup {
  /** Only for what the project or a library wrote: never for a name or a message. */
  constructor(readonly source: string) {}
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (content === false || content === undefined) return "";
  if (Array.isArray(content)) return content.map(sourceOf).join("");
  return String(content)
    .replace(/[^\r\n]+/g, printable)
    .replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

/** Attributes must stand in double quotes. */
export const markup = (parts: TemplateStringsArray, ...contents: readonly Content[]): Markup =>
  new Markup(parts.reduce((source, part, k) => source + sourceOf(contents[k - 1]) + part));
