import { productChanges, type ProductChanges } from '@holdfast/contracts';
import { Commerce, refused, typesOf } from '../commerce.fixture.ts';
import { products } from './products.ts';

function importing(shop: Commerce, ...lines: [string, ProductChanges][]) {
  const rows = lines.map(([product, changes], at) => ({
    place: `Line ${at + 2}`,
    product,
    changes,
  }));
  return shop.command('IMPORT_CATALOG', { rows, warnings: [] });
}

test('an import sets only the fields that it has, and a repeat logs nothing', () => {
  const shop = new Commerce();
  shop.change('kush', { brand: 'Acme', price: 1 });
  const changes = () => ({ price: 1999, dimensions: { lengthMm: 3, widthMm: 2, heightMm: 1 } });
  expect(typesOf(importing(shop, ['KUSH', changes()]).events)).toStrictEqual(['PRODUCT_TERMS_SET']);
  expect(shop.get(products, 'kush')).toMatchObject({ ...changes(), brand: 'Acme' });
  expect(importing(shop, ['KUSH', changes()]).events).toStrictEqual([]);
});

test('an unknown product is a warning', () => {
  const { decision } = importing(new Commerce(), ['nope', { price: 1 }], ['haze', { price: 2 }]);
  expect(decision).toMatchObject({
    result: {
      changes: [{ productId: 'haze', to: { price: 2 } }],
      warnings: [expect.stringMatching(/^Line 2 .*"nope"/)],
    },
  });
});

test('rows for one product add up, unless they disagree', () => {
  const shop = new Commerce();
  expect(importing(shop, ['kush', { price: 1 }], ['KUSH', { price: 2 }])).toStrictEqual(
    refused('INVALID_REQUEST', 'Line 2 and Line 3 disagree on the price'),
  );
  importing(shop, ['kush', { price: 1, vendor: 'V' }], ['KUSH', { price: 1, brand: 'B' }]);
  expect(shop.get(products, 'kush')).toMatchObject({ price: 1, vendor: 'V', brand: 'B' });
});

test('a barcode that two products would have refuses every row', () => {
  const shop = new Commerce();
  expect(importing(shop, ['kush', { barcode: '1' }], ['haze', { barcode: '1' }])).toStrictEqual(
    refused('BARCODE_TAKEN', 'Line 2 and Line 3'),
  );
  shop.change('kush', { barcode: '1' });
  expect(importing(shop, ['kush', { price: 5 }], ['haze', { barcode: '1' }])).toStrictEqual(
    refused('BARCODE_TAKEN', 'Line 3'),
  );
});

test.each([
  { imageUrl: 'ftp://example.com/a.png' },
  { imageUrl: '/a.png' },
  { imageUrl: 'https://example.com/a b.png' },
  { weightGrams: 1.5 },
  { dimensions: { lengthMm: 1, widthMm: 1 } },
  { brand: '' },
])('%j is no change that a product takes', (changes) => {
  expect(productChanges.safeParse(changes).success).toBe(false);
});
