CREATE TABLE products (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE skus (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE carts (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE orders (
  id       text COLLATE "C" PRIMARY KEY,
  state    json NOT NULL,
  owner    text COLLATE "C" NOT NULL,
  sequence bigint
);
CREATE INDEX ON orders (sequence) WHERE sequence IS NOT NULL;
CREATE INDEX ON orders (owner, sequence) WHERE sequence IS NOT NULL;
