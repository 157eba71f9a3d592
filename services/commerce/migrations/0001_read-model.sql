CREATE TABLE products (
  id         text COLLATE "C" PRIMARY KEY,
  state      json NOT NULL,
  category   text COLLATE "C",
  priced     boolean NOT NULL,
  price_rank text COLLATE "C" NOT NULL
);
CREATE INDEX ON products (category, priced, price_rank) WHERE category IS NOT NULL;

CREATE TABLE skus (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE barcodes (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE carts (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);
-- A large one is written whole at each change, and compressing it would cost more than that.
ALTER TABLE carts ALTER state SET STORAGE EXTERNAL;

CREATE TABLE orders (
  id        text COLLATE "C" PRIMARY KEY,
  state     json NOT NULL,
  owner     text COLLATE "C" NOT NULL,
  status    text COLLATE "C" NOT NULL,
  attention boolean NOT NULL,
  sequence  bigint
);
CREATE INDEX ON orders (sequence) WHERE sequence IS NOT NULL;
CREATE INDEX ON orders (owner, sequence) WHERE sequence IS NOT NULL;
CREATE INDEX ON orders (status, sequence) WHERE sequence IS NOT NULL;
CREATE INDEX ON orders (sequence) WHERE attention;

CREATE TABLE substitute_searches (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE credit_accounts (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE credit_entries (
  id       text COLLATE "C" PRIMARY KEY,
  state    json NOT NULL,
  owner    text COLLATE "C" NOT NULL,
  sequence bigint NOT NULL
);
CREATE INDEX ON credit_entries (owner, sequence);

CREATE TABLE erasures (
  id        text COLLATE "C" PRIMARY KEY,
  state     json NOT NULL,
  handed_on boolean NOT NULL,
  sequence  bigint NOT NULL
);
CREATE INDEX ON erasures (sequence);
CREATE INDEX ON erasures (sequence) WHERE NOT handed_on;
