# Trade customers who are invoiced later. Freight goes by weight, and some buyers pay no tax.
currency: USD
carts:
  guests: false
checkout:
  minimumOrderValue: 10000
  requireShippingAddress: true
  orderNumberPrefix: W-
pricing:
  defaultVatRate: 0.08
shipping:
  vatRate: 0
  weightBands:
    - { upToGrams: 30000, amount: 2500 }
    - { upToGrams: 150000, amount: 7500 }
    - { amount: 18000 }
promotions:
  tiers:
    steps:
      - { from: 10000, percentage: 5 }
      - { from: 25000, percentage: 10 }
      - { from: 50000, percentage: 15 }
    maxDiscount: 20000
hooks:
  module: hooks.mjs
warehouses:
  - id: main
    adapter: file
