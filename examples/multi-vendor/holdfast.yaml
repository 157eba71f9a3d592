# A marketplace: each vendor sends its own parcel, and has its own coupons.
currency: EUR
pricing:
  defaultVatRate: 0.2
extraCharges:
  - code: service
    name: Service fee
    amount: 100
promotions:
  maxCouponsPerCart: 2
hooks:
  module: hooks.mjs
warehouses:
  - id: main
    adapter: file
