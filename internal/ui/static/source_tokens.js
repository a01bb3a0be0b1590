/**
 * What a line begins inside of: text, a tag, or something that ends in a given string.
 * @typedef {"text" | "tag" | '"' | "'" | "-->" | "]]>" | "?>"} State
 * @typedef {{ kind: string, text: string }} Token
 */

/** @type {Record<State, [pattern: RegExp, kind: string, next?: State][]>} the last of each matches anything */
const rules = {
  text: [
    [/<!--/y, "comment", "-->"],
    [/<!\[CDATA\[/y, "tag", "]]>"],
    [/<\?/y, "comment", "?>"],
    [/<\/?[^\s<>/="']*/y, "tag", "tag"],
    [/&[^\s<&;]+;/y, "entity"],
    [/[^][^<&]*/y, "text"],
  ],
  tag: [
    [/\/?>/y, "tag", "text"],
    [/(?=<)/y, "tag", "text"],
    [/"/y, "value", '"'],
    [/'/y, "value", "'"],
    [/[^][^<>/"']*/y, "attribute"],
  ],
  // A value cannot hold <, so a missing quotation mark does not colour all the rest.
  '"': [[/[^"<]*"/y, "value", "tag"], [/(?=<)/y, "value", "text"], [/[^<]+/y, "value"]],
  "'": [[/[^'<]*'/y, "value", "tag"], [/(?=<)/y, "value", "text"], [/[^<]+/y, "value"]],
  "-->": [[/[^]*?-->/y, "comment", "text"], [/[^]+/y, "comment"]],
  "?>": [[/[^]*?\?>/y, "comment", "text"], [/[^]+/y, "comment"]],
  "]]>": [[/\]\]>/y, "tag", "text"], [/[^][^\]]*/y, "text"]],
};

/**
 * Cuts one line of XML, which may be faulty in any way, into what has one colour.
 * @param {string} line
 * @param {State} state
 * @returns {{ tokens: Token[], state: State }} with the state of the next line
 */
export function tokenise(line, state) {
  /** @type {Token[]} */
  const tokens = [];
  for (let at = 0; at < line.length;) {
    for (const [pattern, kind, next] of rules[state]) {
      pattern.lastIndex = at;
      if (!pattern.test(line)) continue;
      const [text, last] = [line.slice(at, pattern.lastIndex), tokens.at(-1)];
      if (last?.kind === kind) last.text += text;
      else if (text) tokens.push({ kind, text });
      [at, state] = [pattern.lastIndex, next ?? state];
      break;
    }
  }
  return { tokens, state };
}
