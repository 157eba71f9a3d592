api: { rateLimit: false }
pricing: { defaultVatRate: 0.2 }
webhooks: { enabled: false }
hooks: { module: hooks.mjs, timeout: 10s }
warehouses: [{ id: main, adapter: file }]
