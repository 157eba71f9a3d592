const names = (list: string): string[] => list.split(/\s*,\s*/);

/** What each column may be called, likeliest first. Case, accents and punctuation do not count. */
export const HEADINGS = {
  sku: names(`sku, variant sku, seller sku, merchant sku, product sku, item sku, sku code, sku id,
    sku number, msku, stock code, item code, product code, item number, item no, item #,
    part number, part no, article number, article no, artikelnummer, artikelnr, art nr, référence,
    referencia, código, code`),
  /** These name a product only in a file with no SKU column. */
  standIn: names('barcode, ean, upc, gtin, item, article, artikel, product'),
  itemId: names('item id, product id, id'),
  name: names(`name, product name, item name, title, product title, product, item,
    item description, description, bezeichnung, désignation, nom, nombre`),
  category: names('category, categories, product category, kategorie, catégorie'),
  batch: names(`batch id, batch, batch number, batch no, batch code, lot, lot number, lot no,
    lot id, lot code, lot/batch, batch/lot, charge, chargennummer, lote`),
  expiry: names(`expires at, expiry, expiry date, expires, expires on, expiration, expiration date,
    expire date, date of expiry, exp, exp date, lot expiry, batch expiry, best before,
    best before date, best before end, best by, use by, use by date, sell by, bbd, bbe, mhd,
    ablaufdatum, verfallsdatum, dlc, date d'expiration, caducidad`),
  quantity: names(`quantity, qty, available, available quantity, available qty, quantity available,
    qty available, available stock, on hand, on hand quantity, on hand qty, quantity on hand,
    qty on hand, stock on hand, qoh, soh, stock, in stock, stock quantity, stock qty, stock level,
    stock count, current stock, quantity in stock, qty in stock, units in stock, inventory,
    inventory quantity, variant inventory qty, current quantity, count, counted, units, menge,
    bestand, lagerbestand, anzahl, quantité, cantidad, quantità, aantal, voorraad`),
  location: names('location, location name, source code, warehouse, warehouse id, site, lager'),
} as const;

/** In Shopify's short export, every other column is a location. */
export const SHOPIFY_HEADINGS = names(`handle, title, option1 name, option1 value, option2 name,
  option2 value, option3 name, option3 value, sku, hs code, coo`);

export const AMAZON_FULFILLABLE = 'afn-fulfillable-quantity';
