// Each bug is `[name, part of the name of a case that catches it, what that says, ...edits]`, and an
// edit is `[code, its replacement]`.

const STATE = 'const [saving, setSaving] = useState(0);';
const ON_END = "if (result === 'move') remove(card);";
const ADD = 'setCards((now) => [...now, added]);';
const SAVE = 'await save(added, name);';
const ON_OVER = "onOver: () => name !== 'archive',";
const APPLY = 'setBoard((now) => applySort(now, change, { copy }));';
const POST = 'const response = await fetch(';
const UNDO = 'setChanges((now) => now.filter((other) => other !== change));';

export const BUGS = {
  'plain-board': [
    [
      'deletes however the drag ends',
      'lift Milk, release',
      'Milk is lost',
      [ON_END, 'remove(card);'],
    ],
    [
      'deletes unless it was cancelled',
      'lift Milk, release',
      'Milk is lost',
      [ON_END, "if (result !== 'cancel') remove(card);"],
    ],
    [
      'deletes on a copy',
      'copy key, release, the save succeeds',
      'one Milk is missing',
      [ON_END, "if (result === 'move' || result === 'copy') remove(card);"],
    ],
    [
      'never deletes',
      'release, the save succeeds',
      'Milk is doubled',
      [ON_END, "if (result === 'moved') remove(card);"],
    ],
    [
      'deletes 300 ms after Escape',
      'press Escape',
      'Milk is lost',
      [ON_END, `${ON_END} if (result === 'cancel') setTimeout(() => remove(card), 300);`],
    ],
    [
      'does not wait for the save',
      'the save fails',
      'Milk should not be in doing',
      [SAVE, 'save(added, name).catch(() => {});'],
    ],
    [
      'swallows a failed save',
      'the save fails',
      'Milk is lost',
      ['} finally {', '} catch {} finally {'],
    ],
    [
      'adds first, and never takes it back',
      'release, the save succeeds',
      'Milk is doubled',
      [ADD, ''],
      [SAVE, ADD + SAVE],
    ],
    [
      'adds to the cards as they were at the drop',
      "Milk's save succeeds, Dog's save succeeds",
      'Milk is lost',
      [ADD, 'setCards([...cards, added]);'],
    ],
    [
      'removes with a stale closure on the second drag',
      'the save succeeds, lift Dog',
      'Milk is doubled',
      ['{ useState }', '{ useCallback, useState }'],
      [
        '(card) => setCards((now) => now.filter(({ id }) => id !== card.id));',
        'useCallback((card) => setCards(cards.filter(({ id }) => id !== card.id)), []);',
      ],
    ],
    [
      'stays busy after a failure',
      'fails, lift Milk',
      'the effect is none and should be move',
      [STATE, `${STATE} const [isBusy, setBusy] = useState(false);`],
      [SAVE, `setBusy(true); ${SAVE} setBusy(false);`],
      [ON_OVER, "onOver: () => name !== 'archive' && !isBusy,"],
    ],
    [
      'ignores a card that it has tried to save before',
      'fails, lift Milk',
      'Milk is lost',
      [STATE, `${STATE} const [seen] = useState(new Set());`],
      [SAVE, `if (seen.has(added.id)) return; seen.add(added.id); ${SAVE}`],
    ],
    [
      'keeps the pending card in one ref',
      "Milk's save succeeds",
      'Milk is lost',
      [STATE, `${STATE} const [pending] = useState({});`],
      [SAVE, `pending.current = added; ${SAVE}`],
      [ADD, 'setCards((now) => [...now, pending.current]);'],
    ],
    [
      'loses a card that is dropped on its own column',
      'in place',
      'Dog is lost',
      ['canAccept: ({ peek }) => peek(cardFormat).from !== name,', ''],
    ],
    [
      'refuses by returning nothing',
      'hover archive',
      'the effect is move and should be none',
      [ON_OVER, "onOver() { if (name === 'archive') return; return true; },"],
    ],
    [
      'keys cards by index, and so deletes the wrong one',
      "Milk's save succeeds, Dog's save succeeds",
      'Dog is doubled',
      ['cards.map((card) =>', 'cards.map((card, index) =>'],
      ['key={card.id}', 'key={index}'],
    ],
    [
      'stays lit after a drop',
      'release, the save succeeds',
      'section.over is left over',
      [STATE, `${STATE} const [isOver, setOver] = useState(false);`],
      ['{ ref, isOver }', '{ ref }'],
      [
        ON_OVER,
        `${ON_OVER} onEnter() { setOver(true); return name !== 'archive'; }, onLeave: () => setOver(false),`,
      ],
    ],
    [
      'shows its spinner for ever after a failure',
      'the save fails',
      'h2.saving is left over',
      ['} finally {', '} catch (error) { throw error; } {'],
    ],
    [
      'saves on hover',
      'hover doing',
      'the app has saved with nothing dropped',
      [
        ON_OVER,
        "onOver({ peek }) { save(peek(cardFormat).card, name); return name !== 'archive'; },",
      ],
    ],
    [
      "gives a copy its original's id",
      'back: lift Milk, hover doing, hold the copy key',
      'one Milk is missing',
      ["effect === 'copy' ?", "effect === 'duplicate' ?"],
    ],
    [
      'saves each drop twice',
      'release, the save succeeds',
      'Milk is saved twice',
      [SAVE, SAVE + SAVE],
    ],
  ],
  'plain-list': [
    [
      'is one too far when going down',
      'down one',
      'tasks is out of order',
      ['rest.indexOf(before)', 'tasks.indexOf(before)'],
    ],
    [
      'swaps where it should insert',
      'move:',
      'tasks is out of order',
      [
        'return rest.toSpliced(index, 0, task);',
        'const other = before ?? tasks.at(-1); return tasks.map((it) => it === task ? other : it === other ? task : it);',
      ],
    ],
    [
      'takes -1 for the end',
      'move:',
      'tasks is out of order',
      ['before ? rest.indexOf(before) : rest.length', 'rest.indexOf(before)'],
    ],
    [
      'mishandles a row that is dropped on itself',
      'in place',
      'tasks is out of order',
      ['if (task === before) return tasks;', ''],
    ],
    [
      'changes its state in place',
      'move:',
      'tasks is out of order',
      [
        'setTasks((now) => moved(now, task, before))',
        'setTasks((now) => Object.assign(now, moved(now, task, before)))',
      ],
      ['useState(initial.tasks)', 'useState([...initial.tasks])'],
    ],
  ],
  'sortable-board': [
    [
      'takes a 500 for a success',
      'the save declines',
      'Milk should not be in doing',
      ["if (!response.ok) throw new Error('Not saved');", ''],
    ],
    [
      'lets two saves race',
      "Milk's save succeeds, Dog's save succeeds",
      'Milk should not be in todo',
      [APPLY, 'setBoard(applySort(board, change, { copy }));'],
    ],
    [
      'restores a snapshot when a save fails',
      "Milk's save fails, Dog's save succeeds",
      'Dog should not be in todo',
      [APPLY, ''],
      [POST, `${APPLY} try { ${POST}`],
      [
        "throw new Error('Not saved');",
        "throw new Error('Not saved'); } catch (error) { setBoard(board); throw error; }",
      ],
    ],
    [
      'takes a card back after a 500, but not when it is offline',
      'the save fails',
      'Milk should not be in doing',
      [APPLY, ''],
      [POST, APPLY + POST],
      ["throw new Error('Not saved');", 'setBoard(board);'],
    ],
    [
      'applies a change in onRemove too',
      'release, the save succeeds',
      'Milk is saved twice',
      ['canDrop, onChange });', 'canDrop, onChange, onRemove: onChange });'],
    ],
    [
      'always appends',
      'release, the save succeeds',
      'doing is out of order',
      [
        APPLY,
        'setBoard((now) => applySort(now, { ...change, before: undefined, index: 99 }, { copy }));',
      ],
    ],
    [
      'has no list while a column is empty',
      'to an empty list',
      'the effect is none and should be move',
      ['<ul ref={ref}>', '{cards.length > 0 && <ul ref={ref}>'],
      ['</ul>', '</ul>}'],
    ],
    [
      'moves when asked to copy',
      'copy:',
      'one Milk is missing',
      ['applySort(now, change,', "applySort(now, { ...change, effect: 'move' },"],
    ],
    [
      'sends the server no place',
      'down one',
      'in what is stored, todo is out of order',
      [
        '{ change, copyId }',
        '{ change: { ...change, before: undefined, after: undefined, index: 0 }, copyId }',
      ],
    ],
    [
      'does not save a move within a column',
      'down one',
      'Milk is not being saved',
      [POST, `if (change.from === change.to) { ${APPLY} return; } ${POST}`],
    ],
    [
      'aborts the last save when the next begins',
      "Milk's save succeeds",
      'Milk should not be in todo',
      ['const format', 'let controller; const format'],
      [POST, `controller?.abort(); controller = new AbortController(); ${POST}`],
      ["method: 'POST',", "method: 'POST', signal: controller.signal,"],
    ],
  ],
  'sortable-list': [
    ['never takes a change back', 'the save fails', 'tasks is out of order', [UNDO, '']],
    [
      'takes back the latest change, not the failed one',
      "Milk's save fails",
      'tasks is out of order',
      [UNDO, 'setChanges((now) => now.slice(0, -1));'],
    ],
    [
      'goes back to the start after a failure',
      'next: lift Milk, hover the end of tasks, release, the save succeeds, lift Rent, hover tasks before Dog, release, the save fails',
      'tasks is out of order',
      [UNDO, 'setChanges([]);'],
    ],
    [
      'gives the list its first items for ever',
      'next:',
      'tasks is out of order',
      ['items: tasks,', 'items: initial.tasks,'],
    ],
    [
      'takes index 0 for no index',
      'up to the start',
      'Call is not being saved',
      ['async onChange(change) {', 'async onChange(change) { if (!change.index) return;'],
    ],
    [
      'cannot be dragged after a failure',
      'fails, lift Milk',
      'Milk is not being dragged',
      ['const tasks =', 'const [hasFailed, setFailed] = useState(false); const tasks ='],
      [UNDO, `${UNDO} setFailed(true);`],
      ['items: tasks,', 'items: tasks, canDrag: () => !hasFailed,'],
    ],
  ],
};
