// @jsxRuntime automatic
import * as Radix from '@radix-ui/react-dialog';
import { Dialog, Modal } from 'react-aria-components';
import { PlainColumn, SortedColumn } from './board';

const PANEL = { position: 'fixed', left: 200, top: 50, padding: 20, background: '#ccd' };

function Board({ Column, hasMenus }) {
  return (
    // Apps keep presses in a modal from what is around it in React's tree.
    <div style={{ display: 'flex', gap: 60 }} onPointerDown={(event) => event.stopPropagation()}>
      <button type="button">First</button>
      <Column id="todo" initial={['a', 'b']} hasMenus={hasMenus} />
      <Column id="done" initial={['c']} hasMenus={hasMenus} />
    </div>
  );
}

const columnOf = (kind) => (kind === 'sortable' ? SortedColumn : PlainColumn);

export function InRadix({ kind }) {
  const Column = columnOf(kind);
  return (
    <>
      <Column id="behind" />
      <Radix.Root defaultOpen>
        <Radix.Portal>
          <Radix.Overlay style={{ position: 'fixed', inset: 0, background: '#0004' }} />
          <Radix.Content style={PANEL} aria-describedby={undefined}>
            <Radix.Title>Board</Radix.Title>
            <Board Column={Column} hasMenus />
          </Radix.Content>
        </Radix.Portal>
      </Radix.Root>
    </>
  );
}

export function InReactAria({ kind }) {
  const Column = columnOf(kind);
  return (
    <>
      <Column id="behind" />
      <Modal defaultOpen isDismissable style={PANEL}>
        <Dialog aria-label="Board">
          <Board Column={Column} />
        </Dialog>
      </Modal>
    </>
  );
}
