// @jsxRuntime automatic
import {
  columnOrderingFeature,
  columnResizingFeature,
  columnSizingFeature,
  tableFeatures,
  useTable,
} from '@tanstack/react-table';
import { useSortable } from 'dragchart/react';
import { applySort } from 'dragchart/sortable';
import { useState } from 'react';

const features = tableFeatures({
  columnOrderingFeature,
  columnSizingFeature,
  columnResizingFeature,
});
const NAMES = ['w', 'x', 'y', 'z'];
const columns = NAMES.map((name) => ({ id: name, accessorFn: (row) => name + row.id, size: 100 }));
const RESIZER = { float: 'right', width: 12, height: 40, background: '#888' };

export function Table({ resizer }) {
  const [data, setData] = useState([{ id: '1' }, { id: '2' }, { id: '3' }]);
  const [columnOrder, setColumnOrder] = useState(NAMES);
  const table = useTable({
    features,
    columns,
    data,
    state: { columnOrder },
    columnResizeMode: 'onChange',
    getRowId: ({ id }) => id,
  });
  const { ref: headerRef } = useSortable({
    items: columnOrder,
    axis: 'x',
    ignore: resizer === 'ignored' ? '.resizer' : undefined,
    onStart: ({ items }) => log.push(`start ${items}`),
    onChange: (change) => setColumnOrder((now) => applySort(now, change)),
  });
  const { ref: bodyRef } = useSortable({
    items: data,
    onChange: (change) => setData((now) => applySort(now, change)),
  });
  return (
    <table style={{ tableLayout: 'fixed', width: table.getTotalSize() }}>
      <thead>
        <tr ref={headerRef}>
          {table.getFlatHeaders().map((header) => (
            <th key={header.id} id={header.id} style={{ width: header.getSize() }}>
              {header.id}
              {/* biome-ignore lint/a11y/noStaticElementInteractions: as in TanStack's own examples */}
              <div
                className="resizer"
                style={RESIZER}
                onMouseDown={header.getResizeHandler()}
                onPointerDown={resizer === 'stops' ? (event) => event.stopPropagation() : undefined}
              />
            </th>
          ))}
        </tr>
      </thead>
      <tbody ref={bodyRef}>
        {table.getRowModel().rows.map((row) => (
          <tr key={row.id} id={`row${row.id}`} style={{ height: 40 }}>
            {row.getAllCells().map((cell) => (
              <td key={cell.id}>{cell.getValue()}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
