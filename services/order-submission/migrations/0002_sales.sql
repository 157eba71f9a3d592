CREATE TABLE sales (
  id       text COLLATE "C" PRIMARY KEY,
  state    json NOT NULL,
  seller   text COLLATE "C" NOT NULL,
  status   text COLLATE "C" NOT NULL,
  sequence bigint NOT NULL
);
CREATE INDEX ON sales (sequence);
CREATE INDEX ON sales (seller, sequence);
