-- call_at_ms is when Stripe is next to be called about a payment, if it is to be.
CREATE TABLE payments (
  id         text COLLATE "C" PRIMARY KEY,
  state      json NOT NULL,
  sequence   bigint NOT NULL,
  filters    text[] NOT NULL,
  calling    boolean NOT NULL,
  call_at_ms bigint
);
CREATE INDEX ON payments (sequence);
CREATE INDEX ON payments USING gin (filters);
CREATE INDEX ON payments (call_at_ms) WHERE calling;

CREATE TABLE order_payments (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);
