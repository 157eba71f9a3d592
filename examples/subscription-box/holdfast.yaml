# Boxes for signed-in members, who earn points and get a discount by their level.
currency: EUR
carts:
  guests: false
pricing:
  defaultVatRate: 0.1
promotions:
  membershipLevels:
    silver: 5
    gold: 10
loyalty:
  enabled: true
hooks:
  module: hooks.mjs
warehouses:
  - id: main
    adapter: file
