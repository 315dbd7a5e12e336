// Builds elements. A string only ever becomes a text node or an attribute's value, never markup.

const UNSEEN = /(?![\t\n])[\p{Cc}\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;

export const $ = (id) => document.getElementById(id);

/** Gives a visible sign to each character that would hide, or would reorder its neighbours. */
export function visible(text) {
  return String(text).replace(UNSEEN, (character) => {
    const code = character.charCodeAt(0);
    return code < 32
      ? String.fromCharCode(0x2400 + code)
      : `\\u${code.toString(16).padStart(4, "0")}`;
  });
}

const isPresent = (value) => value != null && value !== false;

/** Replaces an element's content. Lists are flattened, and null and false are left out. */
export function fill(element, ...children) {
  const content = document.createDocumentFragment();
  for (const child of children.flat(Infinity).filter(isPresent)) {
    content.append(child instanceof Node ? child : visible(child));
  }
  element.replaceChildren(content);
  return element;
}

function build(namespace, selector, parts) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElementNS(namespace, tag);
  const attributes = parts[0]?.constructor === Object ? parts.shift() : {};
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice(2), value);
    else if (isPresent(value)) element.setAttribute(name, value === true ? "" : visible(value));
  }
  element.classList.add(...classes);
  return fill(element, parts);
}

/** An HTML element: `html("a.button", { href }, "Text")`. The attributes may be left out. */
export const html = (selector, ...parts) => build("http://www.w3.org/1999/xhtml", selector, parts);

export const svg = (selector, ...parts) => build("http://www.w3.org/2000/svg", selector, parts);

/** Like `fill`, but leaves equal children alone, so that a refresh keeps focus and selection. */
export function refill(element, ...children) {
  const wanted = [...fill(document.createDocumentFragment(), children).childNodes];
  const controls = () => [...element.querySelectorAll("a, button, input")];
  const focused = document.activeElement;
  const hadFocus = element.contains(focused);
  const unmatched = [...element.childNodes];
  wanted.forEach((node, index) => {
    const twin = unmatched.findIndex((old) => old.isEqualNode(node));
    if (twin >= 0) wanted[index] = unmatched.splice(twin, 1)[0];
  });
  unmatched.forEach((old) => old.remove());
  wanted.forEach((node, index) => {
    if (element.childNodes[index] !== node)
      element.insertBefore(node, element.childNodes[index] ?? null);
  });
  if (hadFocus && document.activeElement !== focused) {
    controls()
      .find((control) => control.isEqualNode(focused))
      ?.focus({ preventScroll: true });
  }
}

export function setTitle(title) {
  document.title = `${visible(title)} · Solveq`;
}
