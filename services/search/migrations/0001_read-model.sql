-- A rebuild runs this in a schema of its own, so the extension is kept outside and named in full.
CREATE EXTENSION IF NOT EXISTS pg_trgm SCHEMA public;

-- Searches outnumber changes, so no index keeps a list of pending entries for them to read.
CREATE TABLE products (
  id          text COLLATE "C" PRIMARY KEY,
  state       json NOT NULL,
  sequence    bigint NOT NULL,
  words       tsvector NOT NULL,
  title_words tsvector NOT NULL,
  category_id text COLLATE "C",
  price       bigint
);
CREATE INDEX ON products (sequence);
CREATE INDEX ON products (category_id, sequence);
CREATE INDEX ON products (price);
CREATE INDEX ON products USING gin (words) WITH (fastupdate = off);
CREATE INDEX ON products USING gin (title_words) WITH (fastupdate = off);

-- Only those that are active.
CREATE TABLE listings (
  id               text COLLATE "C" PRIMARY KEY,
  state            json NOT NULL,
  sequence         bigint NOT NULL,
  words            tsvector NOT NULL,
  title_words      tsvector NOT NULL,
  category_id      text COLLATE "C",
  subcategory_id   text COLLATE "C",
  location_id      text COLLATE "C",
  seller_id        text COLLATE "C" NOT NULL,
  condition        text COLLATE "C",
  format           text COLLATE "C" NOT NULL,
  listing_type     text COLLATE "C" NOT NULL,
  price            bigint,
  premium_level    text COLLATE "C",
  premium_until_ms bigint
);
CREATE INDEX ON listings (sequence);
CREATE INDEX ON listings (category_id, sequence);
CREATE INDEX ON listings (subcategory_id, sequence);
CREATE INDEX ON listings (location_id, sequence);
CREATE INDEX ON listings (seller_id, sequence);
CREATE INDEX ON listings (price);
CREATE INDEX ON listings (premium_until_ms) WHERE premium_until_ms IS NOT NULL;
CREATE INDEX ON listings USING gin (words) WITH (fastupdate = off);
CREATE INDEX ON listings USING gin (title_words) WITH (fastupdate = off);

CREATE TABLE categories (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL,
  words tsvector NOT NULL
);
CREATE INDEX ON categories USING gin (words) WITH (fastupdate = off);

CREATE TABLE locations (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

-- Each id is a word.
CREATE TABLE vocabulary (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);
CREATE INDEX ON vocabulary USING gin (id public.gin_trgm_ops) WITH (fastupdate = off);
