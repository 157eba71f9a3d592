import type { CatalogImport } from '@holdfast/contracts';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { api } from '../../api/api.ts';
import { useAction } from '../../api/live.ts';
import { Button, Card, ErrorNote, Field, PageHeader } from '../../ui/index.ts';
import { ReadingOptions } from '../import/reading-options.tsx';
import { uploadOf, type Upload } from '../import/send-file.ts';
import { CatalogChanges } from './catalog-changes.tsx';

export function CatalogImportPage(): ReactNode {
  const preview = useAction(async (upload: Upload) => ({
    upload,
    result: await send(upload, true),
  }));
  const apply = useAction((upload: Upload) => send(upload, false));
  const previewed = preview.data;
  return (
    <>
      <PageHeader
        title="Import a catalog"
        description="Set prices and details from a file. You see what would change first."
        back={{ href: '/catalog', label: 'Catalog' }}
      />
      <Card>
        <fieldset disabled={apply.isPending}>
          <form
            className="stack"
            onChange={preview.reset}
            onSubmit={(event) => {
              event.preventDefault();
              apply.reset();
              preview.mutate(uploadOf(new FormData(event.currentTarget)));
            }}
          >
            <Field
              label="Catalog file"
              hint="CSV, TSV, xlsx or JSON, with columns such as SKU, Price, VAT rate and Brand."
            >
              <input type="file" name="file" required />
            </Field>
            <ReadingOptions only={['skuColumn', 'sheet', 'decimal', 'delimiter', 'encoding']} />
            <div>
              <Button type="submit" busy={preview.isPending}>
                Preview
              </Button>
            </div>
          </form>
        </fieldset>
      </Card>
      <ErrorNote error={previewed ? apply.error : preview.error} />
      {previewed && (
        <CatalogChanges
          result={apply.data ?? previewed.result}
          actions={
            apply.data ? (
              <Link href="/catalog" className="button">
                See the catalog
              </Link>
            ) : (
              <Button
                variant="primary"
                busy={apply.isPending}
                onClick={() => apply.mutate(previewed.upload)}
              >
                Import
              </Button>
            )
          }
        />
      )}
    </>
  );
}

function send({ file, options }: Upload, dryRun: boolean): Promise<CatalogImport> {
  return api('/v1/admin/catalog/imports', {
    method: 'POST',
    query: { ...options, dryRun },
    body: file,
  });
}
