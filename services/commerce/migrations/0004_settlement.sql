ALTER TABLE orders
  ADD COLUMN cart_id   text COLLATE "C",
  ADD COLUMN due_at_ms bigint;
CREATE INDEX ON orders (cart_id) WHERE cart_id IS NOT NULL;
CREATE INDEX ON orders (due_at_ms) WHERE due_at_ms IS NOT NULL;

CREATE TABLE order_count (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE points_accounts (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE points_entries (
  id       text COLLATE "C" PRIMARY KEY,
  state    json NOT NULL,
  owner    text COLLATE "C" NOT NULL,
  sequence bigint NOT NULL
);
CREATE INDEX ON points_entries (owner, sequence);
