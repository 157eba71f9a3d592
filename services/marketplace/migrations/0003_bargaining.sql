CREATE TABLE auctions (
  id        text COLLATE "C" PRIMARY KEY,
  state     json NOT NULL,
  due_at_ms bigint
);
CREATE INDEX ON auctions (due_at_ms) WHERE due_at_ms IS NOT NULL;

CREATE TABLE bids (
  id         text COLLATE "C" PRIMARY KEY,
  state      json NOT NULL,
  sequence   bigint NOT NULL,
  listing_id text COLLATE "C" NOT NULL,
  owner      text COLLATE "C" NOT NULL,
  cancelled  boolean NOT NULL
);
CREATE INDEX ON bids (listing_id, cancelled, sequence);
CREATE INDEX ON bids (owner, sequence);

CREATE TABLE told_bidders (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE offers (
  id         text COLLATE "C" PRIMARY KEY,
  state      json NOT NULL,
  sequence   bigint NOT NULL,
  listing_id text COLLATE "C" NOT NULL,
  buyer      text COLLATE "C" NOT NULL,
  seller     text COLLATE "C" NOT NULL,
  parties    text[] NOT NULL,
  status     text COLLATE "C" NOT NULL,
  due_at_ms  bigint
);
CREATE INDEX ON offers (sequence);
CREATE INDEX ON offers (listing_id, sequence);
CREATE INDEX ON offers (buyer, sequence);
CREATE INDEX ON offers (seller, sequence);
CREATE INDEX ON offers USING gin (parties);
CREATE INDEX ON offers (due_at_ms) WHERE due_at_ms IS NOT NULL;

CREATE TABLE open_offers (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE claims (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);
