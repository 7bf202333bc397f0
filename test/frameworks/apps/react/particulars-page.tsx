// What only the React binding has: refs as options, and context carried into another root.
import { accept, offer, text } from 'dragchart';
import { useDraggable, useDropTarget } from 'dragchart/react';
import { createContext, StrictMode, useContext, useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';

const log = [];
const offers = [offer(text, 'Milk')];
const onEnd = ({ result }) => log.push(result);

/** State that the test can set, by this name. */
function useExposed(name, first) {
  const [value, set] = useState(first);
  window[name] = set;
  return value;
}

function Grip({ handle }) {
  const id = useExposed('setGrip', 'first');
  return id && <b key={id} id={id} ref={handle} />;
}

function Card({ within }) {
  const handle = useRef(null);
  const { ref } = useDraggable({ offers, onEnd, handle, within });
  return (
    <div id="card" ref={ref}>
      <Grip handle={handle} />
    </div>
  );
}

function Bin({ reach }) {
  const { ref } = useDropTarget({ accepts: [accept(text, () => {})], reach });
  // A source with no `within`, which would keep the drag out of reach.
  const { ref: source } = useDraggable({ offers, onEnd, keyboard: false });
  return (
    <>
      <div id="bin" ref={ref} />
      <p ref={source}>Milk</p>
    </>
  );
}

// It never renders again, and its refs are attached after its children's effects.
function Refs() {
  const board = useRef(null);
  const corner = useRef(null);
  return (
    <>
      <section id="board" ref={board}>
        <Card within={board} />
      </section>
      <section id="corner" ref={corner}>
        <Bin reach={corner} />
      </section>
    </>
  );
}

const Theme = createContext('no theme');
const Language = createContext('no language');
const Routing = createContext(false);

function Chip() {
  const [first] = useState(useContext(Theme));
  return `${useContext(Theme)} ${useContext(Language)}, first ${first}`;
}

function Router({ children }) {
  if (useContext(Routing)) throw new Error('A router is inside another.');
  return <Routing.Provider value={true}>{children}</Routing.Provider>;
}

const PREVIEWS = {
  bare: () => <Chip />,
  wrapped: () => (
    <Theme.Provider value="own">
      <Chip />
    </Theme.Provider>
  ),
  routed: () => <Router>routed</Router>,
};

function Note() {
  const { ref } = useDraggable({
    offers,
    onEnd,
    renderPreview: PREVIEWS[useExposed('setPreview', 'bare')],
  });
  return useExposed('setShown', true) && <div id="card" ref={ref} />;
}

function Themed({ children }) {
  const theme = useExposed('setTheme', 'dark');
  return (
    <Theme.Provider value={theme}>
      <output>{theme}</output>
      {children}
    </Theme.Provider>
  );
}

const Contexts = () => (
  <Router>
    <Theme.Provider value="outer">
      <Language.Provider value="Welsh">
        <Themed>
          <Note />
        </Themed>
      </Language.Provider>
    </Theme.Provider>
  </Router>
);

function begin(name) {
  const App = { Refs, Contexts }[name];
  createRoot(document.querySelector('#root')).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}
Object.assign(window, { begin, log });
