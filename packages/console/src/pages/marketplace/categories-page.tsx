import './marketplace.css';
import { CornerDownRight, FolderTree, Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { api, path } from '../../api/api.ts';
import { Button, Card, ConfirmedAction, Empty, Loaded, PageHeader } from '../../ui/index.ts';
import { Table, type Column } from '../../ui/index.ts';
import { CategoryDialog } from './category-dialog.tsx';
import { flatten, useCategoryTree, type PlacedCategory } from './category-tree.ts';
import { WithMarketplace } from './with-marketplace.tsx';

const COLUMNS: Column<PlacedCategory>[] = [
  {
    heading: 'Category',
    cell: ({ name, description, ancestors }) => (
      <div className="category" data-depth={ancestors.length}>
        {ancestors.length > 0 && (
          <CornerDownRight size={15} role="img" aria-label={`Under ${ancestors.at(-1)?.name}:`} />
        )}
        <div className="anywhere">
          <strong>{name}</strong>
          {description && <div className="muted small">{description}</div>}
        </div>
      </div>
    ),
  },
  { heading: 'Slug', cell: ({ slug }) => <code className="anywhere">{slug}</code> },
  {
    heading: 'Attributes',
    cell: ({ attributes }) => attributes.map(({ name }) => name).join(', ') || '–',
  },
  { heading: 'Position', numeric: true, cell: ({ sortOrder }) => sortOrder },
];

export function CategoriesPage(): ReactNode {
  return (
    <>
      <PageHeader title="Categories" description="Where sellers file their listings." />
      <WithMarketplace>
        <Categories />
      </WithMarketplace>
    </>
  );
}

function Categories(): ReactNode {
  const tree = useCategoryTree();
  const all = flatten(tree.data?.data ?? []);
  const [editing, edit] = useState<{ category?: PlacedCategory } | null>(null);
  const actions: Column<PlacedCategory> = {
    heading: 'Actions',
    numeric: true,
    wide: true,
    cell: (category) => <CategoryActions category={category} onEdit={() => edit({ category })} />,
  };
  const add = (
    <Button variant="primary" icon={Plus} onClick={() => edit({})}>
      New category
    </Button>
  );
  return (
    <>
      <Card flush title="The tree" description="Up to three levels deep." actions={add}>
        <Loaded query={tree}>
          {() => (
            <Table
              label="Categories"
              columns={[...COLUMNS, actions]}
              rows={all}
              keyOf={({ id }) => id}
              empty={<Empty icon={FolderTree} title="No categories yet" />}
            />
          )}
        </Loaded>
      </Card>
      {editing && <CategoryDialog {...editing} all={all} onClose={() => edit(null)} />}
    </>
  );
}

function CategoryActions(props: { category: PlacedCategory; onEdit: () => void }): ReactNode {
  const { id, name } = props.category;
  return (
    <div className="row row-actions">
      <Button aria-label={`Edit or move ${name}`} onClick={props.onEdit}>
        Edit or move
      </Button>
      <ConfirmedAction
        label="Delete"
        subject={name}
        variant="danger"
        question={`Delete ${name}?`}
        act={() => api(path`/v1/categories/${id}`, { method: 'DELETE' })}
      >
        Sellers can no longer choose it. A category that has listings, or others under it, cannot be
        deleted.
      </ConfirmedAction>
    </div>
  );
}
