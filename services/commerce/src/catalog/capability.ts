import { ProblemError, type CatalogImport } from '@holdfast/contracts';
import type { Capability } from '@holdfast/runtime/rules';
import { changeProduct } from './change-product.ts';
import { importCatalog, previewCatalog } from './import-catalog.ts';
import { barcodes, listProduct, products, skus } from './products.ts';
import { findProducts, listProducts, showManaged } from './queries.ts';

export const catalog: Capability = {
  tables: [products, skus, barcodes],
  commands: {
    CHANGE_PRODUCT: { decide: changeProduct, present: showManaged },
    IMPORT_CATALOG: {
      decide: importCatalog,
      present: (_reader, _file, report: CatalogImport) => Promise.resolve(report),
    },
  },
  reactions: { PRODUCT_REPORTED: listProduct },
  queries: {
    FIND_PRODUCTS: (reader, { productIds }) => findProducts(reader, productIds),
    LIST_PRODUCTS: listProducts,
    async PREVIEW_CATALOG(reader, file) {
      const preview = await reader.read((view) => previewCatalog(view, file));
      if ('code' in preview) throw new ProblemError(preview);
      return preview;
    },
  },
};
