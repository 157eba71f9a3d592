CREATE EXTENSION IF NOT EXISTS pg_trgm SCHEMA public;

-- rank orders premium first and then the newest. audience is who may see the row, beside moderators.
-- title, description and attributes are folded to one case.
CREATE TABLE listings (
  id             text COLLATE "C" PRIMARY KEY,
  state          json NOT NULL,
  rank           bigint NOT NULL,
  audience       text NOT NULL,
  owner          text NOT NULL,
  status         text NOT NULL,
  title          text NOT NULL,
  description    text,
  attributes     text,
  price          bigint,
  currency       text NOT NULL,
  category_id    text,
  subcategory_id text,
  location_id    text,
  condition      text,
  listing_type   text NOT NULL,
  format         text NOT NULL,
  quantity       bigint NOT NULL,
  accept_offers  boolean NOT NULL,
  is_premium     boolean NOT NULL,
  expires_at_ms  bigint,
  due_at_ms      bigint
);
CREATE INDEX ON listings (rank);
CREATE INDEX ON listings (status, rank);
CREATE INDEX ON listings (audience, rank);
CREATE INDEX ON listings (owner, rank);
CREATE INDEX ON listings (category_id, rank);
CREATE INDEX ON listings (subcategory_id, rank);
CREATE INDEX ON listings (location_id, rank);
CREATE INDEX ON listings (condition, rank);
CREATE INDEX ON listings (listing_type, rank);
CREATE INDEX ON listings (format, rank);
CREATE INDEX ON listings (quantity, rank);
CREATE INDEX ON listings (rank) WHERE accept_offers;
CREATE INDEX ON listings (rank) WHERE is_premium;
CREATE INDEX ON listings (price);
CREATE INDEX ON listings (expires_at_ms);
CREATE INDEX ON listings USING gin (title public.gin_trgm_ops);
CREATE INDEX ON listings USING gin (description public.gin_trgm_ops);
CREATE INDEX ON listings USING gin (attributes public.gin_trgm_ops);
CREATE INDEX ON listings USING gin (currency public.gin_trgm_ops);
CREATE INDEX ON listings (due_at_ms) WHERE due_at_ms IS NOT NULL;

CREATE TABLE sellers (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE listing_views (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE premium_purchases (
  id        text COLLATE "C" PRIMARY KEY,
  state     json NOT NULL,
  due_at_ms bigint
);
CREATE INDEX ON premium_purchases (due_at_ms) WHERE due_at_ms IS NOT NULL;

CREATE TABLE latest_premium_purchases (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE erasures (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);
