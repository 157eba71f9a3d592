import type { ReactNode } from 'react';
import type { Paging } from '../api/live.ts';
import { Button } from './button.tsx';

export interface Column<Row> {
  heading: string;
  cell: (row: Row) => ReactNode;
  numeric?: boolean;
  /** On a phone it takes a whole line, with no heading. The first column always does. */
  wide?: boolean;
}

interface TableProps<Row> {
  label: string;
  columns: Column<Row>[];
  rows: readonly Row[];
  keyOf: (row: Row, index: number) => string | number;
  /** Shown in place of a table with no rows. */
  empty?: ReactNode;
  paging?: Paging;
}

/** On a phone each row becomes a block, with the headings above its values. */
export function Table<Row>(props: TableProps<Row>): ReactNode {
  const { label, columns, rows, keyOf, empty, paging } = props;
  return (
    <>
      {rows.length === 0 ? (
        empty
      ) : (
        <div className="table">
          <table aria-label={label}>
            <thead>
              <tr>
                {columns.map(({ heading, numeric }) => (
                  <th key={heading} scope="col" data-numeric={numeric}>
                    {heading}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map((row, index) => (
                <tr key={keyOf(row, index)}>
                  {columns.map(({ heading, cell, numeric, wide }, column) => (
                    <td
                      key={heading}
                      data-heading={wide || column === 0 ? undefined : heading}
                      data-numeric={numeric}
                    >
                      {cell(row)}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
      {paging && <Pager {...paging} />}
    </>
  );
}

export function Pager({ previous, next }: Paging): ReactNode {
  if (!previous && !next) return null;
  return (
    <div className="row pager">
      <Button disabled={!previous} onClick={previous}>
        Previous
      </Button>
      <Button disabled={!next} onClick={next}>
        Next
      </Button>
    </div>
  );
}
