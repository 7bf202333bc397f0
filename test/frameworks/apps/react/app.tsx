import { useDraggable, useDragState, useDropTarget, useSortable } from 'dragchart/react';
import { createContext, lazy, StrictMode, Suspense, useContext, useEffect, useState } from 'react';
import { listOptions, log, range, show, sourceOptions, targetOptions } from '../shared';

const Theme = createContext('none');
const NeverLoads = lazy(() => new Promise(() => {}));

function Preview({ text }) {
  useEffect(() => {
    log.push('preview mounts');
    return () => log.push('preview unmounts');
  }, []);
  return <b>{`${text} ${useContext(Theme)}`}</b>;
}

function Box({ id, tag, connect, children }) {
  const props = { id, ref: connect, children };
  return (
    <>
      {tag === 'p' && <p {...props} />}
      {tag === 'div' && <div {...props} />}
    </>
  );
}

function Source({ id, state }) {
  const { ref, isDragging, isPending } = useDraggable({
    ...sourceOptions(id, state),
    renderPreview: state.hasPreview ? () => <Preview text={id} /> : undefined,
  });
  return (
    <Box id={id} tag={state.hidesInHand && isDragging ? null : state.tag} connect={ref}>
      {show(id, isDragging, isPending)}
    </Box>
  );
}

function Target({ id, state }) {
  const { ref, isOver, effect } = useDropTarget(targetOptions(id, state));
  return (
    <Box id={id} tag={state.tag} connect={ref}>
      {show(id, isOver, effect)}
    </Box>
  );
}

function Both({ state }) {
  const drag = useDraggable(sourceOptions('both', state));
  const drop = useDropTarget(targetOptions('both', state));
  // A new function at each render, which React detaches and attaches.
  const ref = (element) => {
    drag.ref(element);
    drop.ref(element);
  };
  return (
    <div id="both" ref={ref}>
      {show('both', drag.isDragging, drop.isOver)}
    </div>
  );
}

function List({ id, state }) {
  const { ref } = useSortable({
    ...listOptions(id, state),
    renderPreview: state.hasPreview ? (items) => <Preview text={items.join()} /> : undefined,
  });
  return (
    <ul id={id} ref={ref}>
      {state.lists[id].map((item) => (
        <li key={item} id={item}>
          {show(item, item)}
        </li>
      ))}
    </ul>
  );
}

function Status() {
  const { state, sourceId, targetId } = useDragState();
  return <output>{show('status', state, sourceId, targetId)}</output>;
}

function Page({ state }) {
  return (
    <main data-hovers={state.hover.count}>
      {['left', 'right'].map((side) => (
        <section key={side} id={side}>
          {state.sides.includes(side) && <Source id="s" state={state} />}
          {state.sides.includes(side) && <Target id="t" state={state} />}
        </section>
      ))}
      <section>
        <Both state={state} />
        {range(state.unkeyed.length).map((n) => (
          <Source key={n} id={state.unkeyed[n]} state={state} />
        ))}
      </section>
      <List id="A" state={state} />
      <List id="B" state={state} />
      <aside>
        {range(state.crowd).map((n) => (
          <section key={n}>
            <Source id={`v${n}`} state={state} />
            <Target id={`w${n}`} state={state} />
          </section>
        ))}
      </aside>
    </main>
  );
}

function Stateful({ first, onSetter }) {
  const [state, setState] = useState(first);
  useEffect(() => onSetter?.(setState), [onSetter]);
  return (
    <Theme.Provider value="dark">
      <Suspense>
        {state.isMounted && <Page state={state} />}
        {state.isPutAway && <NeverLoads />}
      </Suspense>
      <Status />
    </Theme.Provider>
  );
}

export const App = (props) => (
  <StrictMode>
    <Stateful {...props} />
  </StrictMode>
);
