import type { ReactNode } from 'react';
import { path } from '../../api/api.ts';
import { textOf } from '../../forms/entries.ts';
import { EntryDialog } from '../../forms/entry-dialog.tsx';
import { Entry } from '../../forms/entry.tsx';
import { fullName, type PlacedCategory } from './category-tree.ts';

interface CategoryDialogProps {
  /** Left out for a new one. */
  category?: PlacedCategory;
  all: PlacedCategory[];
  onClose: () => void;
}

export function CategoryDialog({ category, all, onClose }: CategoryDialogProps): ReactNode {
  const parents = all
    .filter(({ id }) => id !== category?.id)
    .map((parent) => [parent.id, fullName(parent)] as const);
  return (
    <EntryDialog
      title={category ? `Edit ${category.name}` : 'New category'}
      route={category ? path`/v1/categories/${category.id}` : '/v1/categories'}
      isNew={!category}
      textsOf={() => ({
        name: textOf(category?.name),
        slug: textOf(category?.slug),
        parentCategoryId: textOf(category?.parentCategoryId),
        sortOrder: textOf(category?.sortOrder),
        description: textOf(category?.description),
        icon: textOf(category?.icon),
      })}
      bodyOf={(entries) => ({
        name: entries.text('name'),
        slug: entries.text('slug'),
        parentCategoryId: entries.text('parentCategoryId'),
        sortOrder: entries.whole('sortOrder') ?? undefined,
        description: entries.text('description'),
        icon: entries.text('icon'),
      })}
      blame={{}}
      onClose={onClose}
    >
      <Entry name="name" label="Name" required />
      <Entry name="slug" label="Slug" hint="Its name in addresses, as in mobile-phones." required />
      <Entry
        name="parentCategoryId"
        label="Parent"
        hint="A category that moves takes along those under it."
        options={[['', 'None: the top level'], ...parents]}
      />
      <Entry
        name="sortOrder"
        label="Position"
        hint="The lowest comes first. No two under one parent share a position."
        kind="number"
        placeholder={category ? 'Unchanged' : 'Last'}
      />
      <Entry name="description" label="Description" kind="lines" />
      <Entry name="icon" label="Icon" hint="A name or a URL, for your storefront." />
    </EntryDialog>
  );
}
