import { CATALOG_FILE_LIMITS } from '@holdfast/contracts';
import type { CatalogFile, CatalogImport, CatalogRow, Problem } from '@holdfast/contracts';
import type { Decision, Draft, View } from '@holdfast/runtime/rules';
import { barcodeTaken, changedTerms, setTerms } from './change-product.ts';
import { productIdOf, products, type CatalogProduct } from './products.ts';

interface Match extends CatalogRow {
  before: CatalogProduct;
}

interface Plan {
  matches: Match[];
  warnings: string[];
}

/** Applies every row or none, and logs only what differs. */
export function importCatalog(draft: Draft, file: CatalogFile): Decision<CatalogImport> {
  const plan = planOf(draft, file);
  if ('code' in plan) return { problem: plan };
  for (const { before, changes } of plan.matches) setTerms(draft, before, changes);
  return { result: reportOf(file, plan, false) };
}

export function previewCatalog(view: View, file: CatalogFile): CatalogImport | Problem {
  const plan = planOf(view, file);
  return 'code' in plan ? plan : reportOf(file, plan, true);
}

function planOf(view: View, file: CatalogFile): Plan | Problem {
  // All are looked up before any is refused, so that those not in memory are loaded together.
  const found = file.rows.map((row) => {
    const productId = productIdOf(view, row.product);
    const before = productId === undefined ? undefined : view.get(products, productId);
    return { row, before, taken: barcodeTaken(view, productId ?? '', row.changes.barcode) };
  });
  const warnings = [...file.warnings];
  const byProduct = new Map<string, Match>();
  for (const { row, before, taken } of found) {
    if (before === undefined || before.listing) {
      const name = JSON.stringify(row.product);
      warnings.push(`${row.place} was skipped: no product has the id, SKU or barcode ${name}.`);
      continue;
    }
    if (taken) return { ...taken, detail: `${row.place}: ${taken.detail}` };
    const earlier = byProduct.get(before.productId);
    const disagreement = earlier && disagreementOf(earlier, row);
    if (disagreement) return disagreement;
    const changes = { ...earlier?.changes, ...row.changes };
    byProduct.set(before.productId, { ...(earlier ?? row), before, changes });
  }
  const matches = [...byProduct.values()];
  return sharedBarcode(matches) ?? { matches, warnings };
}

function disagreementOf(earlier: Match, later: CatalogRow): Problem | null {
  const term = changedTerms({ ...earlier.before, ...earlier.changes }, later.changes).find(
    (changed) => earlier.changes[changed] !== undefined,
  );
  if (term === undefined) return null;
  const what = `${term} of ${JSON.stringify(later.product)}`;
  const detail = `${earlier.place} and ${later.place} disagree on the ${what}. Keep one of them.`;
  return { code: 'INVALID_REQUEST', detail };
}

function sharedBarcode(matches: readonly Match[]): Problem | null {
  const places = new Map<string, string>();
  for (const { place, changes } of matches) {
    if (!changes.barcode) continue;
    const first = places.get(changes.barcode);
    if (first !== undefined) {
      const both = `${first} and ${place} both have the barcode ${JSON.stringify(changes.barcode)}`;
      return { code: 'BARCODE_TAKEN', detail: `${both}. Give it to one product.` };
    }
    places.set(changes.barcode, place);
  }
  return null;
}

function reportOf(file: CatalogFile, { matches, warnings }: Plan, dryRun: boolean): CatalogImport {
  const changed = matches.flatMap(({ before, changes }) => {
    const { productId, sku } = before;
    const terms = changedTerms(before, changes);
    const to = Object.fromEntries(terms.map((term) => [term, changes[term]]));
    return terms.length === 0 ? [] : [{ productId, sku, to }];
  });
  return {
    dryRun,
    rowCount: file.rows.length,
    changeCount: changed.length,
    changes: changed.slice(0, CATALOG_FILE_LIMITS.listed),
    warningCount: warnings.length,
    warnings: warnings.slice(0, CATALOG_FILE_LIMITS.listed),
  };
}
