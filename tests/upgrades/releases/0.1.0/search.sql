-- 0001_primary-state.sql
-- What a service cannot work out again. Read models live in the schema read_model.

CREATE TABLE events (
  position       bigint PRIMARY KEY CHECK (position > 0),
  id             uuid    NOT NULL,
  type           text    NOT NULL,
  version        integer NOT NULL,
  timestamp_ms   bigint  NOT NULL,
  correlation_id text    NOT NULL,
  payload        json    NOT NULL,
  personal_id    text,
  subject        text COLLATE "C"
);
CREATE INDEX ON events (subject, position) WHERE subject IS NOT NULL;

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION 'The log is append-only: % on % is refused', TG_OP, TG_TABLE_NAME;
END
$$;

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON events
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();

-- A row for each commit whose public events the broker has not confirmed yet.
CREATE TABLE outbox (
  last_position  bigint PRIMARY KEY,
  first_position bigint NOT NULL
);

CREATE TABLE follow_positions (
  source   text PRIMARY KEY,
  position bigint NOT NULL,
  event_id uuid
);

-- Only an erasure searches by owner, so that has no index to slow shoppers down.
CREATE TABLE idempotency_keys (
  id        text COLLATE "C" PRIMARY KEY,
  state     json   NOT NULL,
  owner     text COLLATE "C",
  due_at_ms bigint
);
CREATE INDEX ON idempotency_keys (due_at_ms);

CREATE TABLE personal_data (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL,
  owner text COLLATE "C" NOT NULL
);
CREATE INDEX ON personal_data (owner);

CREATE TABLE pace (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE parked_messages (
  id        bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  parked_at timestamptz NOT NULL DEFAULT now(),
  address   text NOT NULL,
  reason    text NOT NULL,
  body      text NOT NULL
);

-- A service that went on with an emptied table would forget what it has promised. So emptying one
-- is noted here, and the service rebuilds its read model before it decides anything more.
CREATE TABLE emptied_tables (name text PRIMARY KEY);

CREATE FUNCTION note_if_emptied() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  has_rows boolean;
BEGIN
  EXECUTE format('SELECT EXISTS (SELECT FROM %s)', TG_RELID::regclass) INTO has_rows;
  IF NOT has_rows THEN
    INSERT INTO public.emptied_tables VALUES (TG_TABLE_NAME) ON CONFLICT DO NOTHING;
    NOTIFY table_emptied;
  END IF;
  RETURN NULL;
END
$$;

CREATE FUNCTION guard_tables(schema_name text) RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  unguarded regclass;
BEGIN
  FOR unguarded IN
    SELECT oid FROM pg_class
    WHERE relnamespace = schema_name::regnamespace AND relkind = 'r'
      AND NOT EXISTS (SELECT FROM pg_trigger WHERE tgrelid = pg_class.oid AND tgname = 'guard')
  LOOP
    EXECUTE format(
      'CREATE TRIGGER guard AFTER DELETE OR TRUNCATE ON %s FOR EACH STATEMENT '
      'WHEN (current_setting(''holdfast.writer'', true) IS NULL) '
      'EXECUTE FUNCTION public.note_if_emptied()',
      unguarded
    );
  END LOOP;
END
$$;

CREATE TABLE migrations (id serial PRIMARY KEY, name varchar(255) NOT NULL, run_on timestamp NOT NULL);
CREATE TABLE service_migrations (id serial PRIMARY KEY, name varchar(255) NOT NULL, run_on timestamp NOT NULL);
CREATE SCHEMA read_model;
SET search_path TO read_model;

-- 0001_read-model.sql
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

RESET search_path;
SELECT guard_tables('read_model');

INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES
('1', 'f76a1215-43df-401c-adb8-111488151077', 'WORD_LEARNED', '1', '1798007591733', '671f82da-3dcc-45d5-a9b2-5b3a79c385c8', '{"word":"rooibos"}', NULL, NULL),
('2', 'd561973c-6b3d-424d-a185-bbb3087366ea', 'WORD_LEARNED', '1', '1798007591733', '671f82da-3dcc-45d5-a9b2-5b3a79c385c8', '{"word":"teas"}', NULL, NULL),
('3', '6698a140-580c-4d54-88e8-f7c781b11d63', 'PRODUCT_INDEXED', '1', '1798007591733', '671f82da-3dcc-45d5-a9b2-5b3a79c385c8', '{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","price":null,"barcode":null,"brand":null}', NULL, NULL),
('4', '43bc1f88-08a7-469f-8ca3-b3de2a180ae2', 'WORD_LEARNED', '1', '1798007591733', '671f82da-3dcc-45d5-a9b2-5b3a79c385c8', '{"word":"oolong"}', NULL, NULL),
('5', '4949f143-49ef-4ff0-ac70-188f7c156327', 'PRODUCT_INDEXED', '1', '1798007591733', '671f82da-3dcc-45d5-a9b2-5b3a79c385c8', '{"productId":"oolong","sku":"oolong","name":"oolong","category":"Teas","price":null,"barcode":null,"brand":null}', NULL, NULL),
('6', 'fadb3537-7e3a-4aa7-9ada-f0bbde332600', 'WORD_LEARNED', '1', '1798007591733', '671f82da-3dcc-45d5-a9b2-5b3a79c385c8', '{"word":"assam"}', NULL, NULL),
('7', '7a816d2b-4a78-4cc8-a570-82e30b6bb6ca', 'PRODUCT_INDEXED', '1', '1798007591733', '671f82da-3dcc-45d5-a9b2-5b3a79c385c8', '{"productId":"assam","sku":"assam","name":"assam","category":"Teas","price":null,"barcode":null,"brand":null}', NULL, NULL),
('8', '9e4f824a-9663-4171-be52-c36c398ec111', 'WORD_LEARNED', '1', '1798007591733', '671f82da-3dcc-45d5-a9b2-5b3a79c385c8', '{"word":"kettle"}', NULL, NULL),
('9', '41f3f105-f3cd-4c02-ab82-8a9c25547518', 'WORD_LEARNED', '1', '1798007591733', '671f82da-3dcc-45d5-a9b2-5b3a79c385c8', '{"word":"pots"}', NULL, NULL),
('10', 'c80947b5-f25f-44e2-881a-99e84fdb2a02', 'PRODUCT_INDEXED', '1', '1798007591733', '671f82da-3dcc-45d5-a9b2-5b3a79c385c8', '{"productId":"kettle","sku":"kettle","name":"kettle","category":"Pots","price":null,"barcode":null,"brand":null}', NULL, NULL),
('11', '2b7abbcd-51f8-4b4a-942c-4b0518c3ee79', 'WORD_LEARNED', '1', '1798007591733', '671f82da-3dcc-45d5-a9b2-5b3a79c385c8', '{"word":"sencha"}', NULL, NULL),
('12', '36fe7f12-8af8-467f-8038-4dfe09316b59', 'PRODUCT_INDEXED', '1', '1798007591733', '671f82da-3dcc-45d5-a9b2-5b3a79c385c8', '{"productId":"sencha","sku":"sencha","name":"sencha","category":"Teas","price":null,"barcode":null,"brand":null}', NULL, NULL),
('13', '860b4e5b-4485-498f-a155-e1d9f6ccf484', 'WORD_LEARNED', '1', '1798007592238', '6e14e736-d94c-45a6-8333-5d587172d6a8', '{"word":"caddy"}', NULL, NULL),
('14', 'f006533b-c8b1-4ff2-aa1f-39aaa2f54b12', 'PRODUCT_INDEXED', '1', '1798007592238', '6e14e736-d94c-45a6-8333-5d587172d6a8', '{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"price":null,"barcode":null,"brand":null}', NULL, NULL),
('15', '84ef4476-08b4-4a83-90e8-fa2b1dbb1800', 'PRODUCT_INDEXED', '1', '1798007592338', '7526f5cb-70fd-4497-a5d9-95af8a74130c', '{"productId":"assam","sku":"assam","name":"assam","category":"Teas","price":900,"barcode":"0001","brand":null}', NULL, NULL),
('16', '9690b589-a908-4c10-93cc-c1bfab504ad5', 'PRODUCT_INDEXED', '1', '1798007592338', '64d83fea-06b4-44c5-bcb9-dfe536358384', '{"productId":"assam","sku":"assam","name":"assam","category":"Teas","price":900,"barcode":"0002","brand":null}', NULL, NULL),
('17', 'fbb27b70-ae1a-4802-bec6-909ad9f5567f', 'PRODUCT_INDEXED', '1', '1798007592338', '16e321e5-195c-47e3-b772-89b285cdd239', '{"productId":"sencha","sku":"sencha","name":"sencha","category":"Teas","price":1500,"barcode":null,"brand":null}', NULL, NULL),
('18', '106a915d-3721-4cbc-8e7a-50322108a4b3', 'PRODUCT_INDEXED', '1', '1798007592338', 'fbb972d6-bf79-48ef-9e81-53fe78ffdae8', '{"productId":"oolong","sku":"oolong","name":"oolong","category":"Teas","price":1200,"barcode":null,"brand":null}', NULL, NULL),
('19', '5ff74c77-c62e-4577-9946-d6a4d42f3cf2', 'WORD_LEARNED', '1', '1798007599852', 'f6cfa7cd-bb70-49a8-b696-2ab99d52e5e2', '{"word":"home"}', NULL, NULL),
('20', '51602225-33ff-496e-b5ee-8f27aaac2323', 'CATEGORY_INDEXED', '1', '1798007599852', 'f6cfa7cd-bb70-49a8-b696-2ab99d52e5e2', '{"categoryId":"c7a06172-026f-45a0-a275-af6a42ebb6af","name":"Home"}', NULL, NULL),
('21', 'cf380eb9-5fb1-4bf5-a9af-58aaf73ce62e', 'LOCATION_INDEXED', '1', '1798007599952', '8ed1d536-7413-493d-bd07-fdc09176ec51', '{"locationId":"b6cd2123-42d7-4312-be2c-3ad41957f7fe","name":"Konak, İzmir, Türkiye"}', NULL, NULL),
('22', 'c136727a-62b1-4dc1-896c-4956639e6a96', 'WORD_LEARNED', '1', '1798007600156', '0d4972fe-beb2-44ff-8e01-a1b25643c796', '{"word":"brass"}', NULL, NULL),
('23', 'd3e2b785-7a59-4b42-9cf5-a5b8ea3ee17a', 'WORD_LEARNED', '1', '1798007600156', '0d4972fe-beb2-44ff-8e01-a1b25643c796', '{"word":"lamp"}', NULL, NULL),
('24', '89ca5ae9-7d57-4468-a7d1-d070c92045cd', 'LISTING_INDEXED', '1', '1798007600156', '0d4972fe-beb2-44ff-8e01-a1b25643c796', '{"listingId":"4869846c-50e8-4331-b2b3-e87211632be4","owner":"customer:sue","title":"Brass lamp","description":"","price":1000,"currency":"USD","categoryId":"c7a06172-026f-45a0-a275-af6a42ebb6af","subcategoryId":null,"locationId":"b6cd2123-42d7-4312-be2c-3ad41957f7fe","attributes":{},"condition":null,"listingType":"sale","format":"fixed","premium":null,"createdAtMs":1798007599907}', NULL, NULL),
('25', '70cb6567-ef67-4a7d-842f-37f383ab05ef', 'WORD_LEARNED', '1', '1798007600156', '276752d1-9120-4f03-b634-888a01cfac5f', '{"word":"clock"}', NULL, NULL),
('26', '7245e1e8-2031-4655-8169-e76f9b3f5046', 'LISTING_INDEXED', '1', '1798007600156', '276752d1-9120-4f03-b634-888a01cfac5f', '{"listingId":"e3a24051-fcfa-4b8a-bf40-9cfeeac30598","owner":"customer:sue","title":"Clock","description":"","price":500,"currency":"USD","categoryId":"c7a06172-026f-45a0-a275-af6a42ebb6af","subcategoryId":null,"locationId":"b6cd2123-42d7-4312-be2c-3ad41957f7fe","attributes":{},"condition":null,"listingType":"sale","format":"auction","premium":null,"createdAtMs":1798007600015}', NULL, NULL);
INSERT INTO public.follow_positions OVERRIDING SYSTEM VALUE VALUES
('commerce', '245', '327704f4-74ee-4b2d-8e62-a29e8e114850'),
('marketplace', '41', 'a319e8f6-8d52-4cc2-a859-91f3f21cb240');
INSERT INTO public.migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_primary-state', '2026-12-23 06:33:08.459497');
INSERT INTO public.service_migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_read-model', '2026-12-23 06:33:08.487149');
INSERT INTO read_model.categories OVERRIDING SYSTEM VALUE VALUES
('c7a06172-026f-45a0-a275-af6a42ebb6af', '{"categoryId":"c7a06172-026f-45a0-a275-af6a42ebb6af","name":"Home"}', '''home'':1A');
INSERT INTO read_model.listings OVERRIDING SYSTEM VALUE VALUES
('4869846c-50e8-4331-b2b3-e87211632be4', '{"listingId":"4869846c-50e8-4331-b2b3-e87211632be4","owner":"customer:sue","title":"Brass lamp","description":"","price":1000,"currency":"USD","categoryId":"c7a06172-026f-45a0-a275-af6a42ebb6af","subcategoryId":null,"locationId":"b6cd2123-42d7-4312-be2c-3ad41957f7fe","attributes":{},"condition":null,"listingType":"sale","format":"fixed","premium":null,"createdAtMs":1798007599907,"sequence":24}', '24', '''#c7a06172-026f-45a0-a275-af6a42ebb6af'':2B ''brass'':1A ''lamp'':1A', '''brass'':1A ''lamp'':1A', 'c7a06172-026f-45a0-a275-af6a42ebb6af', NULL, 'b6cd2123-42d7-4312-be2c-3ad41957f7fe', 'customer:sue', NULL, 'fixed', 'sale', '1000', NULL, NULL),
('e3a24051-fcfa-4b8a-bf40-9cfeeac30598', '{"listingId":"e3a24051-fcfa-4b8a-bf40-9cfeeac30598","owner":"customer:sue","title":"Clock","description":"","price":500,"currency":"USD","categoryId":"c7a06172-026f-45a0-a275-af6a42ebb6af","subcategoryId":null,"locationId":"b6cd2123-42d7-4312-be2c-3ad41957f7fe","attributes":{},"condition":null,"listingType":"sale","format":"auction","premium":null,"createdAtMs":1798007600015,"sequence":26}', '26', '''#c7a06172-026f-45a0-a275-af6a42ebb6af'':2B ''clock'':1A', '''clock'':1A', 'c7a06172-026f-45a0-a275-af6a42ebb6af', NULL, 'b6cd2123-42d7-4312-be2c-3ad41957f7fe', 'customer:sue', NULL, 'auction', 'sale', '500', NULL, NULL);
INSERT INTO read_model.locations OVERRIDING SYSTEM VALUE VALUES
('b6cd2123-42d7-4312-be2c-3ad41957f7fe', '{"locationId":"b6cd2123-42d7-4312-be2c-3ad41957f7fe","name":"Konak, İzmir, Türkiye"}');
INSERT INTO read_model.products OVERRIDING SYSTEM VALUE VALUES
('assam', '{"productId":"assam","sku":"assam","name":"assam","category":"Teas","price":900,"barcode":"0002","brand":null,"sequence":7}', '7', '''0002'':3 ''assam'':1A,3 ''teas'':2B', '''assam'':1A', 'Teas', '900'),
('caddy', '{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"price":null,"barcode":null,"brand":null,"sequence":14}', '14', '''caddy'':1A,3', '''caddy'':1A', NULL, NULL),
('kettle', '{"productId":"kettle","sku":"kettle","name":"kettle","category":"Pots","price":null,"barcode":null,"brand":null,"sequence":10}', '10', '''kettle'':1A,3 ''pots'':2B', '''kettle'':1A', 'Pots', NULL),
('oolong', '{"productId":"oolong","sku":"oolong","name":"oolong","category":"Teas","price":1200,"barcode":null,"brand":null,"sequence":5}', '5', '''oolong'':1A,3 ''teas'':2B', '''oolong'':1A', 'Teas', '1200'),
('rooibos', '{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","price":null,"barcode":null,"brand":null,"sequence":3}', '3', '''rooibos'':1A,3 ''teas'':2B', '''rooibos'':1A', 'Teas', NULL),
('sencha', '{"productId":"sencha","sku":"sencha","name":"sencha","category":"Teas","price":1500,"barcode":null,"brand":null,"sequence":12}', '12', '''sencha'':1A,3 ''teas'':2B', '''sencha'':1A', 'Teas', '1500');
INSERT INTO read_model.vocabulary OVERRIDING SYSTEM VALUE VALUES
('assam', '{"word":"assam"}'),
('brass', '{"word":"brass"}'),
('caddy', '{"word":"caddy"}'),
('clock', '{"word":"clock"}'),
('home', '{"word":"home"}'),
('kettle', '{"word":"kettle"}'),
('lamp', '{"word":"lamp"}'),
('oolong', '{"word":"oolong"}'),
('pots', '{"word":"pots"}'),
('rooibos', '{"word":"rooibos"}'),
('sencha', '{"word":"sencha"}'),
('teas', '{"word":"teas"}');
SELECT setval('public.migrations_id_seq', 1);
SELECT setval('public.service_migrations_id_seq', 1);
