import type { Page, WarehouseSyncStatus } from '@holdfast/contracts';
import { useState, type ReactNode } from 'react';
import { useLive } from '../../api/live.ts';
import { Button, ErrorNote, Field } from '../../ui/index.ts';
import { ReadingOptions } from './reading-options.tsx';
import { uploadOf, type Upload } from './send-file.ts';

interface ImportFormProps {
  busy: boolean;
  onChange: () => void;
  onPreview: (upload: Upload) => void;
}

export function ImportForm({ busy, onChange, onPreview }: ImportFormProps): ReactNode {
  const warehouses = useLive<Page<WarehouseSyncStatus>>('/v1/admin/warehouses', {
    everyMs: 30_000,
  });
  const ids = warehouses.data?.data.map(({ warehouseId }) => warehouseId) ?? [];
  const [counted, setCounted] = useState('');
  return (
    <form
      className="stack"
      onChange={onChange}
      onSubmit={(event) => {
        event.preventDefault();
        onPreview(uploadOf(new FormData(event.currentTarget)));
      }}
    >
      <Field label="Stock file" hint="CSV, TSV, xlsx or JSON, up to 100 MiB.">
        <input type="file" name="file" required />
      </Field>
      <div className="fields">
        <Field label="Warehouse">
          <select name="warehouseId" required>
            {ids.length > 1 && <option value="">Choose one</option>}
            {ids.map((id) => (
              <option key={id} value={id}>
                {id}
              </option>
            ))}
          </select>
        </Field>
        <Field label="Counted" hint="A time later than the true one can oversell.">
          <select name="asOf" value={counted} onChange={(event) => setCounted(event.target.value)}>
            <option value="">Not known</option>
            <option value="now">Just now</option>
            <option value="earlier">Earlier</option>
          </select>
        </Field>
        {counted === 'earlier' && (
          <Field label="Time of the count">
            <input type="datetime-local" name="localTime" max="9999-12-31T00:00" required />
          </Field>
        )}
      </div>
      <label className="check">
        <input type="checkbox" name="complete" value="true" />
        This is a complete count: whatever the file leaves out has 0 units
      </label>
      <ReadingOptions />
      <ErrorNote error={warehouses.error} />
      <div>
        <Button type="submit" busy={busy}>
          Preview
        </Button>
      </div>
    </form>
  );
}
