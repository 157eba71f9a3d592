CREATE TABLE roster (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE endpoints (
  id       text COLLATE "C" PRIMARY KEY,
  state    json NOT NULL,
  sequence bigint NOT NULL
);

-- turn is a delivery's place in its endpoint's queue, while it is pending.
CREATE TABLE deliveries (
  id          text COLLATE "C" PRIMARY KEY,
  state       json NOT NULL,
  endpoint_id text COLLATE "C" NOT NULL,
  status      text COLLATE "C" NOT NULL,
  sequence    bigint NOT NULL,
  turn        bigint,
  due_at_ms   bigint
);
CREATE INDEX ON deliveries (endpoint_id, sequence);
CREATE INDEX ON deliveries (endpoint_id, status, sequence);
CREATE INDEX ON deliveries (endpoint_id, turn) WHERE turn IS NOT NULL;
CREATE INDEX ON deliveries (due_at_ms);
