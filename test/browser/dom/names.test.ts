import { expect, test } from 'vitest';
import { press } from '../support/input';
import { announced, eventually, useScenes } from './scene';

const { open } = useScenes('chromium');

const OTHERS = `<p id="a">Buy</p><p id="b" hidden>oat <b>milk</b></p><p id="c" aria-label="Tea">x</p>
  <p id="hint">Due today</p>`;
// With the role of a button, for which the browser makes a name from the contents.
const named = (content, attributes = '') => `<div role="button" ${attributes}>${content}</div>`;
const CASES = [
  named('<span aria-hidden="true">⠿</span> Buy milk'),
  named('<img alt="A beach" src="data:,">'),
  named('Photo<img alt="A beach" src="data:,"><img alt="" src="data:,">'),
  named('x', 'aria-labelledby="a\n\tb missing c"'),
  named('Milk', 'aria-labelledby="missing"'),
  named('Milk', 'id="self" aria-labelledby="a self"'),
  named('x', 'aria-label=" Oat   milk "'),
  named('Milk', 'aria-label=" "'),
  named('', 'title="Milk"'),
  named('<svg width="9" height="9"><title>Star</title></svg>Milk'),
  named('<i role="img" aria-label="Urgent">!</i> Milk'),
  named('<h3>Milk</h3><p>Two<br>litres</p>'),
  named('Mi<b>lk</b> <span hidden>a</span><span style="visibility:hidden">b</span>'),
  named('Milk<style>b{}</style><!-- note --><template>a</template>'),
  named('Buy <input value="3"> of <select><option>tea<option selected>milk</select>'),
  named('<span><template shadowrootmode="open">Buy <slot></slot></template>milk</span>'),
  '<fieldset><legend>Done</legend>Milk</fieldset>',
  '<table><caption>Done</caption><tr><th>Milk</table>',
  '<img alt="A beach" src="data:," width="20" height="20">',
];

/** What the browser's accessibility tree has for the element with the focus. */
async function focusedNode(page) {
  const session = await page.createCDPSession();
  const { result } = await session.send('Runtime.evaluate', {
    expression: 'document.activeElement',
  });
  const query = { objectId: result.objectId, fetchRelatives: false };
  const [node] = (await session.send('Accessibility.getPartialAXTree', query)).nodes;
  return {
    name: node.name.value.replace(/\s+/g, ' ').trim(),
    description: node.description?.value,
  };
}

test("a source is announced by the name in the browser's accessibility tree", async () => {
  const page = await open(`${OTHERS}<main>${CASES.join('')}</main>`, () => {
    for (const element of $('main').children) draggable(element, { offers: [offer(text, '')] });
    defaultHost().update({ messages: { lifted: ({ source }) => void log.push(source) } });
  });
  for (const [index, html] of CASES.entries()) {
    await page.focus(`main > :nth-child(${index + 1})`);
    const { name } = await focusedNode(page);
    await press(page, 'Space', 'Escape');
    await eventually(page, () => log.length).toBe(index + 1);
    expect.soft(await page.evaluate(() => log.at(-1)), html).toBe(name);
  }
});

test('a long text is cut between characters', async () => {
  const page = await open(`<p id="s" class="source">a${'🥛'.repeat(200)}</p>`);
  await press(page, 'Tab', 'Space');
  await eventually(page, announced).toBe(`Lifted a${'🥛'.repeat(79)}.`);
});

test.each([
  ['', 'Press Space to lift.'],
  ['aria-describedby="hint"', 'Due today Press Space to lift.'],
  ['title="Due today"', 'Due today. Press Space to lift.'],
  ['aria-description="Mine"', 'Mine'],
])('a source with [%s] is described as "%s", and is left as it was', async (own, description) => {
  const page = await open(`${OTHERS}<div id="s" ${own}>Milk</div>`, () => {
    window.before = document.body.innerHTML;
    source('#s');
  });
  await press(page, 'Tab');
  expect((await focusedNode(page)).description).toBe(description);
  await page.evaluate(() => handles['source s'].remove());
  await eventually(page, () => document.body.innerHTML === before).toBe(true);
});
