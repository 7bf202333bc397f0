import fc from 'fast-check';

const one = fc.constantFrom;
const JUSTIFY = one('start', 'center', 'end', 'space-between', 'space-around');
const ALIGN = one('stretch', 'start', 'center', 'end');

/**
 * Each kind gives the rules of the list and of its rows, and the logical axis on which its rows
 * follow one another.
 */
const KINDS = {
  block: fc.record({ gap: one(0, 8) }).map(({ gap }) => ({
    row: `margin-block:${gap}px`,
    axis: 'block',
  })),
  flex: fc
    .record({
      direction: one('row', 'row-reverse', 'column', 'column-reverse'),
      wrap: one('nowrap', 'wrap', 'wrap', 'wrap-reverse'),
      justify: JUSTIFY,
      align: ALIGN,
      grow: one(0, 0, 1),
    })
    .map(({ direction, wrap, justify, align, grow }) => ({
      list:
        `display:flex;gap:6px;flex-flow:${direction} ${wrap};justify-content:${justify};` +
        `align-items:${align};` +
        (wrap === 'nowrap'
          ? 'inline-size:auto;min-inline-size:300px'
          : direction.startsWith('column') && 'block-size:190px'),
      row: `flex:${grow} 0 auto`,
      axis: direction.startsWith('row') ? 'inline' : 'block',
      isReversed: direction.endsWith('reverse'),
    })),
  grid: fc
    .record({ flow: one('row', 'row', 'column'), align: ALIGN, hasSpan: fc.boolean() })
    .map(({ flow, align, hasSpan }) => ({
      list:
        `display:grid;gap:6px;grid-auto-flow:${flow};align-items:${align};` +
        `grid-template-${flow === 'row' ? 'columns' : 'rows'}:repeat(3,auto)`,
      more: hasSpan ? `#c{grid-${flow === 'row' ? 'column' : 'row'}:span 2}` : '',
      axis: flow === 'row' ? 'inline' : 'block',
    })),
  table: one('collapse', 'separate').map((borders) => ({
    tags: ['tbody', 'tr', 'td'],
    more: `table{border-collapse:${borders};border-spacing:4px}td{border:1px solid}`,
    axis: 'block',
  })),
  cells: one('collapse', 'separate').map((borders) => ({
    tags: ['tr', 'th'],
    more: `table{border-collapse:${borders};border-spacing:4px}`,
    axis: 'inline',
  })),
  inline: fc
    .record({ display: one('inline-block', 'inline'), align: one('start', 'center', 'justify') })
    .map(({ display, align }) => ({
      list: `text-align:${align}`,
      row: `display:${display};white-space:nowrap`,
      more: 'i{display:inline-block!important}',
      between: ' ',
      axis: 'inline',
    })),
  float: one('inline-start', 'inline-end').map((side) => ({
    list: 'display:flow-root',
    row: `float:${side};margin:3px`,
    axis: 'inline',
    isReversed: side === 'inline-end',
  })),
  columns: one(2, 3).map((count) => ({
    list: `columns:${count};column-gap:8px`,
    row: 'break-inside:avoid;padding-block-end:4px',
    axis: 'block',
  })),
};

export const KIND_NAMES = Object.keys(KINDS);

const RULES = [
  '',
  '',
  '#d{margin-block-start:24px}',
  '#b{margin-inline:14px}',
  '.row:nth-child(even){margin-block-start:10px}',
  '.row+.row{border-block-start:5px solid}',
  '.row:first-child{padding:8px}',
];

/** The arrow that leads from one row to the next. */
function forwardKey({ axis, isReversed }, writing, direction) {
  const isUpright = writing === 'horizontal-tb';
  const isAcross = (axis === 'inline') === isUpright;
  const isBackwards = axis === 'inline' ? direction === 'rtl' : writing === 'vertical-rl';
  const keys = isAcross ? ['ArrowRight', 'ArrowLeft'] : ['ArrowDown', 'ArrowUp'];
  return keys[Number(isBackwards !== !!isReversed)];
}

/**
 * Lists of one kind, each with a row to lift and a row to take it to. `before` and `after` are
 * further items, which make a list long.
 */
export function layoutsOf(name, count, seed, { before = [], after = [] } = {}) {
  const layout = fc
    .record({
      kind: KINDS[name],
      writing: one('horizontal-tb', 'horizontal-tb', 'vertical-rl', 'vertical-lr'),
      direction: one('ltr', 'ltr', 'rtl'),
      sizes: fc.array(fc.tuple(one(30, 44, 58), one(24, 32, 44)), { minLength: 8, maxLength: 8 }),
      isEven: fc.boolean(),
      rule: one(...RULES),
      hidden: fc.subarray([...'bdeh'], { maxLength: 2 }),
      extras: fc.subarray(['header', 'footer']),
      ends: fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 2, maxLength: 2 }),
    })
    .map(({ kind, writing, direction, sizes, isEven, rule, hidden, extras, ends }) => {
      const items = [...'abcdefgh'];
      const shown = items.filter((id) => !hidden.includes(id));
      const contents = items.map((id, n) => {
        const [inline, block] = sizes[isEven ? 0 : n];
        return `i.${id}{inline-size:${inline}px;block-size:${block}px}`;
      });
      const css = [
        `#stage{writing-mode:${writing};direction:${direction}}`,
        `.list{${kind.tags ? '' : 'inline-size:260px;'}${kind.list ?? ''}}`,
        `.list>*{${kind.row ?? ''}}`,
        kind.more ?? '',
        rule,
        ...contents,
        ...hidden.map((id) => `#${id}{display:none!important}`),
      ].join('\n');
      const { tags = ['div', 'div'], between = '' } = kind;
      const [from, to] = ends.map((n) => shown[n]);
      const whole = (middle) => [...before, ...middle, ...after];
      const key = forwardKey(kind, writing, direction);
      return {
        css,
        tags,
        between,
        extras,
        from,
        to,
        key,
        items: whole(items),
        shown: whole(shown),
      };
    });
  return fc.sample(layout, { seed, numRuns: count, unbiased: true });
}
