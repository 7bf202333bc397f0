/** `A(b C())` is a folder A that holds a leaf b and an empty folder C. */
export function parse(text) {
  const open = [{ children: [] }];
  for (const [, id, opens] of text.matchAll(/(\w+)(\()?|\)/g)) {
    if (!id) open.pop();
    else open.at(-1).children.push(opens ? { id, children: [] } : { id });
    if (opens) open.push(open.at(-1).children.at(-1));
  }
  return open[0].children;
}

export const print = (items) =>
  items.map(({ id, children }) => (children ? `${id}(${print(children)})` : id)).join(' ');
