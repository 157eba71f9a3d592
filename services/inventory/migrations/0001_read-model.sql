CREATE TABLE stock (
  id                text COLLATE "C" PRIMARY KEY,
  state             json NOT NULL,
  category_in_stock text COLLATE "C",
  sold              bigint NOT NULL,
  search_text       text COLLATE "C" NOT NULL,
  sold_out          boolean NOT NULL,
  due_at_ms         bigint
);
CREATE INDEX ON stock (category_in_stock, sold) WHERE category_in_stock IS NOT NULL;
CREATE INDEX ON stock (due_at_ms) WHERE due_at_ms IS NOT NULL;

-- Only operators search by product, so product_ids has no index to slow shoppers down.
CREATE TABLE holds (
  id          text COLLATE "C" PRIMARY KEY,
  state       json NOT NULL,
  product_ids text[] NOT NULL,
  due_at_ms   bigint
);
-- A large one is written whole at each change, and compressing it would cost more than that.
ALTER TABLE holds ALTER state SET STORAGE EXTERNAL;
CREATE INDEX ON holds (due_at_ms);

CREATE TABLE commitments (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE departures (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE committed_lines (
  id         text COLLATE "C" PRIMARY KEY,
  state      json NOT NULL,
  product_id text COLLATE "C" NOT NULL,
  sequence   bigint NOT NULL
);
CREATE INDEX ON committed_lines (product_id, sequence);

CREATE TABLE adjustments (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE moves (
  id         text COLLATE "C" PRIMARY KEY,
  state      json NOT NULL,
  product_id text COLLATE "C" NOT NULL,
  sequence   bigint NOT NULL
);
CREATE INDEX ON moves (product_id, sequence);

CREATE TABLE snapshots (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE warehouses (
  id        text COLLATE "C" PRIMARY KEY,
  state     json NOT NULL,
  due_at_ms bigint
);

CREATE TABLE outflows (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);
