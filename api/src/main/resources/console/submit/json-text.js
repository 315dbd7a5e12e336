// JSON as the editor's text.

const LINE_WIDTH = 92;

export function isJsonObject(text) {
  try {
    return JSON.parse(text)?.constructor === Object;
  } catch {
    return false;
  }
}

/** Indented, but with each short record or list of plain values on one line. */
export function readable(value, indent = "") {
  if (value == null || typeof value !== "object") return JSON.stringify(value);
  const isList = Array.isArray(value);
  const [open, close] = isList ? "[]" : "{}";
  const inner = `${indent}  `;
  const parts = Object.entries(value).map(
    ([key, each]) => (isList ? "" : `${JSON.stringify(key)}: `) + readable(each, inner),
  );
  const line = open + parts.join(", ") + close;
  const isFlat = isList && value.every((each) => typeof each !== "object");
  const fits = indent && line.length + indent.length <= LINE_WIDTH;
  return isFlat || fits ? line : `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${indent}${close}`;
}

/** Where a JSON pointer leads in valid JSON, as `[start, end]`; or else its nearest ancestor. */
export function locate(text, pointer) {
  const wanted = pointer
    .split("/")
    .slice(1)
    .map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
  const path = [];
  let best = { depth: -1 };
  for (const match of text.matchAll(
    /("(?:[^"\\]|\\.)*")\s*:|"(?:[^"\\]|\\.)*"|[{}[\],]|[^\s{}[\],]+/g,
  )) {
    const [token, key] = match;
    if (key) path[path.length - 1] = JSON.parse(key);
    else if (token === "}" || token === "]") path.pop();
    else if (token === ",")
      path.push(typeof path.at(-1) === "number" ? path.pop() + 1 : path.pop());
    else {
      if (path.length > best.depth && path.every((step, depth) => String(step) === wanted[depth])) {
        best = { depth: path.length, range: [match.index, match.index + token.length] };
      }
      if (token === "{" || token === "[") path.push(token === "[" ? 0 : "");
    }
  }
  return best.range;
}
