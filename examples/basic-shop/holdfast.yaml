# Prices that include VAT, flat shipping, and free shipping from 50.00.
currency: EUR
pricing:
  pricesIncludeVat: true
  defaultVatRate: 0.25
shipping:
  flat: 500
promotions:
  freeShipping:
    threshold: 5000
    message: Your order ships free.
warehouses:
  - id: main
    adapter: file
