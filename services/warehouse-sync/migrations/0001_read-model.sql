CREATE TABLE feeds (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE counts (
  id           text COLLATE "C" PRIMARY KEY,
  state        json NOT NULL,
  warehouse_id text COLLATE "C" NOT NULL,
  product_id   text COLLATE "C" NOT NULL,
  bucket       integer NOT NULL
);
CREATE INDEX ON counts (warehouse_id, product_id);
CREATE INDEX ON counts (warehouse_id, bucket, product_id);

CREATE TABLE imported_scopes (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE products (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE skus (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE notices (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE items (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);
