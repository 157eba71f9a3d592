# Short holds, and a discount that only so many get each day. It has no hooks, so that the gateway
# can refuse what is sold out by itself.
currency: GBP
holds:
  ttl: 3m
  maxAge: 10m
pricing:
  pricesIncludeVat: true
  defaultVatRate: 0.2
promotions:
  timeZone: Europe/London
warehouses:
  - id: main
    adapter: file
