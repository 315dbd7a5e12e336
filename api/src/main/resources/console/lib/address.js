// A view's state lives in its address, so that the address can be shared.

export const query = () => new URLSearchParams(location.search);

/** A path with a query. An empty value takes its parameter out. */
export function address(path, values, base = "") {
  const parameters = new URLSearchParams(base);
  for (const [name, value] of Object.entries(values)) {
    if (value == null || value === "" || value === false) parameters.delete(name);
    else parameters.set(name, value);
  }
  return parameters.size ? `${path}?${parameters}` : path;
}

export const here = (values) => address(location.pathname, values, location.search);

export const remember = (values) => history.replaceState(null, "", here(values));

/** Calls `show` now, and whenever a link inside `container` or the Back button changes the query. */
export function onNavigate(containers, show) {
  for (const container of containers) {
    container.addEventListener("click", (event) => {
      const link = event.target.closest("a");
      const elsewhere = event.ctrlKey || event.metaKey || event.shiftKey;
      if (link?.pathname !== location.pathname || elsewhere) return;
      event.preventDefault();
      history.pushState(null, "", link.href);
      show();
    });
  }
  addEventListener("popstate", show);
  show();
}

/** Marks the link of `tabs` that sets `parameter` as the address has it, or else the first. */
export function currentTab(tabs, parameter) {
  const links = [...tabs.children];
  const valueOf = (link) => new URLSearchParams(link.search).get(parameter);
  const current = links.find((link) => valueOf(link) === query().get(parameter)) ?? links[0];
  for (const link of links) link.ariaCurrent = link === current ? "page" : null;
  return valueOf(current);
}
