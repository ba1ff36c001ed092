/** A heading's anchor, as GitHub makes it. */
export const slugOf = (heading: string): string =>
  heading
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{Nd} _-]/gu, "")
    .replaceAll(" ", "-");

/** Plain text, so that Markdown, HTML and Vue all leave it alone. */
export const plain = (text: string): string =>
  text.replace(/\s+/g, " ").replace(/[\\`*_[\]<>|{}]/g, (sign) => `&#${sign.charCodeAt(0)};`);

export const code = (text: string): string => `\`${text.replaceAll("|", "\\|")}\``;

export const table = (head: readonly string[], rows: readonly (readonly string[])[]): string =>
  [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");

export const fenced = (language: string, text: string): string =>
  `\`\`\`${language}\n${text.trimEnd()}\n\`\`\``;

export const paragraphs = (...parts: readonly (string | false | undefined)[]): string =>
  `${parts.filter(Boolean).join("\n\n")}\n`;

/** Replaces the target of every link and image that is outside code. */
export const mapLinks = (markdown: string, change: (target: string) => string): string =>
  markdown.replace(/^```[^]*?^```|`[^`\n]*`|\]\(([^)\s]+)\)/gm, (whole, target?: string) =>
    target === undefined ? whole : `](${change(target)})`,
  );
