import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useAction } from '../../api/live.ts';
import { Button, Card, ErrorNote, PageHeader } from '../../ui/index.ts';
import { ImportForm } from './import-form.tsx';
import { ImportOutcome } from './import-outcome.tsx';
import { sendFile, type Upload } from './send-file.ts';

export function ImportPage(): ReactNode {
  const preview = useAction(async (upload: Upload) => {
    const result = await sendFile(upload, true);
    // "Just now" stays the moment of the preview, however long it is looked at.
    const asOf = result.asOfAssumed ? undefined : result.asOf;
    return { result, upload: { ...upload, options: { ...upload.options, asOf } } };
  });
  const apply = useAction((upload: Upload) => sendFile(upload, false));
  const startOver = (): void => {
    preview.reset();
    apply.reset();
  };
  const previewed = preview.data;
  return (
    <>
      <PageHeader
        title="Import"
        description="Take a warehouse’s count from a file. You see what would change first."
      />
      <Card>
        <fieldset disabled={apply.isPending}>
          <ImportForm
            busy={preview.isPending}
            onChange={startOver}
            onPreview={(upload) => {
              apply.reset();
              preview.mutate(upload);
            }}
          />
        </fieldset>
      </Card>
      <ErrorNote error={preview.error ?? apply.error} />
      {previewed && (
        <ImportOutcome
          result={apply.data ?? previewed.result}
          actions={
            apply.data ? (
              <Link href="/stock" className="button">
                See the stock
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
