import type { CatalogEntry } from '@holdfast/contracts';
import type { ReactNode } from 'react';
import { path } from '../../api/api.ts';
import { textOf, type Entries, type Texts } from '../../forms/entries.ts';
import { EntryDialog } from '../../forms/entry-dialog.tsx';
import { Entry } from '../../forms/entry.tsx';
import { amountText, percentText } from '../../money/amounts.ts';

const WORDS = ['brand', 'productGroup', 'vendor', 'barcode', 'imageUrl'] as const;
const COUNTS = ['maxPerCart', 'weightGrams'] as const;
const SIDES = ['lengthMm', 'widthMm', 'heightMm'] as const;

interface ProductDialogProps {
  product: CatalogEntry;
  onClose: () => void;
}

export function ProductDialog({ product, onClose }: ProductDialogProps): ReactNode {
  return (
    <EntryDialog
      title={`Edit ${product.name}`}
      route={path`/v1/admin/products/${product.id}`}
      isNew={false}
      textsOf={(currency) => textsOf(product, currency)}
      bodyOf={bodyOf}
      blame={{ BARCODE_TAKEN: 'barcode' }}
      onClose={onClose}
    >
      <div className="fields roomy">
        <Entry name="price" label="Price" kind="amount" placeholder="No price" />
        <Entry name="vatRate" label="VAT, in percent" kind="number" placeholder="The shop’s rate" />
        <Entry name="brand" label="Brand" />
        <Entry name="productGroup" label="Product group" />
        <Entry name="vendor" label="Vendor" />
        <Entry name="barcode" label="Barcode" />
        <Entry name="maxPerCart" label="Most in one cart" kind="number" placeholder="No limit" />
        <Entry name="weightGrams" label="Weight, in grams" kind="number" />
      </div>
      <div className="fields">
        <Entry name="dimensions.lengthMm" label="Length, in mm" kind="number" />
        <Entry name="dimensions.widthMm" label="Width, in mm" kind="number" />
        <Entry name="dimensions.heightMm" label="Height, in mm" kind="number" />
      </div>
      <Entry name="imageUrl" label="Image URL" />
    </EntryDialog>
  );
}

function textsOf(product: CatalogEntry, currency: string): Texts {
  const { price, vatRate, dimensions } = product;
  return {
    price: amountText(price, currency),
    vatRate: vatRate === null ? '' : percentText(vatRate),
    ...Object.fromEntries([...WORDS, ...COUNTS].map((name) => [name, textOf(product[name])])),
    ...Object.fromEntries(SIDES.map((side) => [`dimensions.${side}`, textOf(dimensions?.[side])])),
  };
}

function bodyOf(entries: Entries): object {
  const sides = SIDES.map((side) => [side, entries.whole(`dimensions.${side}`)] as const);
  return {
    price: entries.amount('price'),
    vatRate: entries.fraction('vatRate'),
    ...Object.fromEntries(WORDS.map((name) => [name, entries.text(name)])),
    ...Object.fromEntries(COUNTS.map((name) => [name, entries.whole(name)])),
    dimensions: sides.every(([, length]) => length === null) ? null : Object.fromEntries(sides),
  };
}
