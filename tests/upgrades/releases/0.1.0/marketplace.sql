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

-- 0001_listings.sql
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

-- 0002_taxonomy-and-collections.sql
CREATE TABLE categories (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE category_revision (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE locations (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE location_revision (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE place_uses (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE favorites (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE favorite_owners (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE favorite_counts (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE watchlists (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

-- 0003_bargaining.sql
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

-- 0004_media.sql
CREATE TABLE galleries (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

-- keeper is a file's owner, or 'shop'.
CREATE TABLE public_files (
  id       text COLLATE "C" PRIMARY KEY,
  state    json NOT NULL,
  keeper   text COLLATE "C" NOT NULL,
  sequence bigint NOT NULL
);
CREATE INDEX ON public_files (keeper, sequence);

CREATE TABLE file_shelves (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE discarded_media (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

RESET search_path;
SELECT guard_tables('read_model');

INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES
('1', '23afa0ad-0140-48ff-ae75-60f93605781f', 'MARKETPLACE_ERASURE_TAKEN_ON', '1', '1798007598849', 'e2a90ac0-fc94-4be1-b618-969059d3258c', '{"erasureId":"32df43f4-5eb3-407a-8984-e47ba8584e4d","owner":"customer:cy","requestedAtMs":1798007598843}', NULL, NULL),
('2', '1feb32b9-4ec2-4584-aede-fe5a7ccdf75e', 'MARKETPLACE_ERASURE_CONFIRMED', '1', '1798007598868', '32df43f4-5eb3-407a-8984-e47ba8584e4d', '{"erasureId":"32df43f4-5eb3-407a-8984-e47ba8584e4d","owner":"customer:cy"}', NULL, NULL),
('3', 'ad3560e7-94b9-4196-ab83-11cbdc263ca1', 'CATEGORY_SAVED', '1', '1798007599844', 'f6cfa7cd-bb70-49a8-b696-2ab99d52e5e2', '{"categoryId":"c7a06172-026f-45a0-a275-af6a42ebb6af","name":"Home","slug":"home","description":null,"icon":null,"parentCategoryId":null,"sortOrder":0,"attributes":[]}', NULL, NULL),
('4', 'c49a533c-467b-4938-a91a-e0b9162b8d9b', 'LOCATION_SAVED', '1', '1798007599881', '8ed1d536-7413-493d-bd07-fdc09176ec51', '{"locationId":"b6cd2123-42d7-4312-be2c-3ad41957f7fe","country":"Türkiye","city":"İzmir","district":"Konak","postalCode":null,"latitude":null,"longitude":null}', NULL, NULL),
('5', '721b2b9b-b92d-4d62-9269-a2667d132e42', 'LISTING_CHANGED', '1', '1798007599907', 'c9d29611-67a4-4bd0-9023-5c53b5f847dc', '{"listingId":"4869846c-50e8-4331-b2b3-e87211632be4","owner":"customer:sue","status":"pending_review","title":"Brass lamp","description":"","price":1000,"currency":"USD","categoryId":"c7a06172-026f-45a0-a275-af6a42ebb6af","subcategoryId":null,"locationId":"b6cd2123-42d7-4312-be2c-3ad41957f7fe","attributes":{},"condition":null,"listingType":"sale","format":"fixed","quantity":3,"acceptOffers":true,"auction":null,"premium":null,"createdAtMs":1798007599907,"expiresAtMs":1800599599907,"quantityDelta":3}', NULL, NULL),
('6', '74718d83-0952-4465-a3e4-49748965503d', 'LISTING_CREATED', '1', '1798007599907', 'c9d29611-67a4-4bd0-9023-5c53b5f847dc', '{"listingId":"4869846c-50e8-4331-b2b3-e87211632be4","owner":"customer:sue"}', NULL, NULL),
('7', 'a0e2aff8-538e-4bf7-9c3c-4b551a92dd79', 'LISTING_PLACED', '1', '1798007599907', 'c9d29611-67a4-4bd0-9023-5c53b5f847dc', '{"placeId":"c7a06172-026f-45a0-a275-af6a42ebb6af"}', NULL, NULL),
('8', '59ff0fbc-54af-4a7a-b044-0e200571f632', 'LISTING_PLACED', '1', '1798007599907', 'c9d29611-67a4-4bd0-9023-5c53b5f847dc', '{"placeId":"b6cd2123-42d7-4312-be2c-3ad41957f7fe"}', NULL, NULL),
('9', '721d4c01-cd46-42d3-b1c3-c7ad7c252a12', 'LISTING_CHANGED', '1', '1798007600015', 'e6adf74f-333f-4514-b64a-0f54f9699d86', '{"listingId":"e3a24051-fcfa-4b8a-bf40-9cfeeac30598","owner":"customer:sue","status":"pending_review","title":"Clock","description":"","price":500,"currency":"USD","categoryId":"c7a06172-026f-45a0-a275-af6a42ebb6af","subcategoryId":null,"locationId":"b6cd2123-42d7-4312-be2c-3ad41957f7fe","attributes":{},"condition":null,"listingType":"sale","format":"auction","quantity":1,"acceptOffers":false,"auction":{"startingPrice":500,"bidIncrement":1,"startsAtMs":1798007600015,"endsAtMs":1798612399899},"premium":null,"createdAtMs":1798007600015,"expiresAtMs":null,"quantityDelta":1}', NULL, NULL),
('10', 'b7444ec2-981e-427b-a19b-cb48da0a4127', 'LISTING_CREATED', '1', '1798007600015', 'e6adf74f-333f-4514-b64a-0f54f9699d86', '{"listingId":"e3a24051-fcfa-4b8a-bf40-9cfeeac30598","owner":"customer:sue"}', NULL, NULL),
('11', '78f86619-23ce-4011-bc26-ac66bdcf21fe', 'LISTING_PLACED', '1', '1798007600015', 'e6adf74f-333f-4514-b64a-0f54f9699d86', '{"placeId":"c7a06172-026f-45a0-a275-af6a42ebb6af"}', NULL, NULL),
('12', '2eeb29a0-c95b-483a-a561-dcb5d4609f2f', 'LISTING_PLACED', '1', '1798007600015', 'e6adf74f-333f-4514-b64a-0f54f9699d86', '{"placeId":"b6cd2123-42d7-4312-be2c-3ad41957f7fe"}', NULL, NULL),
('13', 'a0a9b502-5d21-4dae-ba42-25cff4667b95', 'AUCTION_SCHEDULED', '1', '1798007600015', 'e6adf74f-333f-4514-b64a-0f54f9699d86', '{"listingId":"e3a24051-fcfa-4b8a-bf40-9cfeeac30598","endsAtMs":1798612399899}', NULL, NULL),
('14', '738f591b-a6b2-4144-8c1b-b362a4f98fef', 'LISTING_CHANGED', '1', '1798007600040', '07380072-a5f1-4426-932b-d165283b79ea', '{"listingId":"0b8f286f-c925-4ff6-9810-21b194a889c0","owner":"customer:sue","status":"pending_review","title":"Piano lessons","description":"","price":null,"currency":"USD","categoryId":"c7a06172-026f-45a0-a275-af6a42ebb6af","subcategoryId":null,"locationId":"b6cd2123-42d7-4312-be2c-3ad41957f7fe","attributes":{},"condition":null,"listingType":"service","format":"classified","quantity":1,"acceptOffers":false,"auction":null,"premium":null,"createdAtMs":1798007600040,"expiresAtMs":1800599600040,"quantityDelta":1}', NULL, NULL),
('15', 'e416dc61-4a9a-4045-9f15-7fbf6b884f0a', 'LISTING_CREATED', '1', '1798007600040', '07380072-a5f1-4426-932b-d165283b79ea', '{"listingId":"0b8f286f-c925-4ff6-9810-21b194a889c0","owner":"customer:sue"}', NULL, NULL),
('16', '82578477-d120-4a89-9f39-63c184419925', 'LISTING_PLACED', '1', '1798007600040', '07380072-a5f1-4426-932b-d165283b79ea', '{"placeId":"c7a06172-026f-45a0-a275-af6a42ebb6af"}', NULL, NULL),
('17', 'c1a206dd-c855-4f63-8b0e-e3059e9b036f', 'LISTING_PLACED', '1', '1798007600040', '07380072-a5f1-4426-932b-d165283b79ea', '{"placeId":"b6cd2123-42d7-4312-be2c-3ad41957f7fe"}', NULL, NULL),
('18', '382ee93a-1e95-4f0b-91a2-d00762d86b70', 'LISTING_REVIEWED', '1', '1798007600056', '0d4972fe-beb2-44ff-8e01-a1b25643c796', '{"listingId":"4869846c-50e8-4331-b2b3-e87211632be4","owner":"customer:sue","decision":"approve","by":"operator"}', NULL, NULL),
('19', '21cf2dfa-9f59-4f1c-99e1-9d1b4c47a85b', 'LISTING_CHANGED', '1', '1798007600056', '0d4972fe-beb2-44ff-8e01-a1b25643c796', '{"listingId":"4869846c-50e8-4331-b2b3-e87211632be4","owner":"customer:sue","status":"active","title":"Brass lamp","description":"","price":1000,"currency":"USD","categoryId":"c7a06172-026f-45a0-a275-af6a42ebb6af","subcategoryId":null,"locationId":"b6cd2123-42d7-4312-be2c-3ad41957f7fe","attributes":{},"condition":null,"listingType":"sale","format":"fixed","quantity":3,"acceptOffers":true,"auction":null,"premium":null,"createdAtMs":1798007599907,"expiresAtMs":1800599599907,"quantityDelta":0}', NULL, NULL),
('20', 'd8ba954d-e28e-43d4-bb62-96d8ebdf427c', 'LISTING_PUBLISHED', '1', '1798007600056', '0d4972fe-beb2-44ff-8e01-a1b25643c796', '{"listingId":"4869846c-50e8-4331-b2b3-e87211632be4","owner":"customer:sue"}', NULL, NULL),
('21', '3a7b0e83-6dc8-4b0b-b649-d970172c6b99', 'LISTING_REVIEWED', '1', '1798007600074', '276752d1-9120-4f03-b634-888a01cfac5f', '{"listingId":"e3a24051-fcfa-4b8a-bf40-9cfeeac30598","owner":"customer:sue","decision":"approve","by":"operator"}', NULL, NULL),
('22', '8581f97e-8dc4-41ad-983b-77df6b9b1d81', 'LISTING_CHANGED', '1', '1798007600074', '276752d1-9120-4f03-b634-888a01cfac5f', '{"listingId":"e3a24051-fcfa-4b8a-bf40-9cfeeac30598","owner":"customer:sue","status":"active","title":"Clock","description":"","price":500,"currency":"USD","categoryId":"c7a06172-026f-45a0-a275-af6a42ebb6af","subcategoryId":null,"locationId":"b6cd2123-42d7-4312-be2c-3ad41957f7fe","attributes":{},"condition":null,"listingType":"sale","format":"auction","quantity":1,"acceptOffers":false,"auction":{"startingPrice":500,"bidIncrement":1,"startsAtMs":1798007600015,"endsAtMs":1798612399899},"premium":null,"createdAtMs":1798007600015,"expiresAtMs":null,"quantityDelta":0}', NULL, NULL),
('23', '31057072-d92f-4f7a-98e3-469edc85ef3e', 'LISTING_PUBLISHED', '1', '1798007600074', '276752d1-9120-4f03-b634-888a01cfac5f', '{"listingId":"e3a24051-fcfa-4b8a-bf40-9cfeeac30598","owner":"customer:sue"}', NULL, NULL),
('24', '4d733f87-2431-4a90-bfc8-4b8f26718171', 'BID_PLACED', '1', '1798007600089', 'cd2ac3f0-9647-4551-8c32-4782dd90ddc6', '{"listingId":"e3a24051-fcfa-4b8a-bf40-9cfeeac30598","bidId":"308af158-2f57-418a-b1d8-6b858475a013","owner":"customer:gus","amount":500,"currency":"USD","bidCount":1}', NULL, NULL),
('25', 'f5cc89d6-aa30-42bc-acec-f7fc4fc1320f', 'BID_PLACED', '1', '1798007600110', 'fd4318c7-acac-4f19-8ba1-7971bf22ff20', '{"listingId":"e3a24051-fcfa-4b8a-bf40-9cfeeac30598","bidId":"a76c8ca6-79ab-4c99-96ee-0fa3bcdfee37","owner":"customer:fay","amount":600,"currency":"USD","bidCount":2}', NULL, NULL),
('26', 'a1239a11-8f52-4840-b846-bb955d646b25', 'BID_LINKED', '1', '1798007600110', 'fd4318c7-acac-4f19-8ba1-7971bf22ff20', '{"bidId":"308af158-2f57-418a-b1d8-6b858475a013","higher":"a76c8ca6-79ab-4c99-96ee-0fa3bcdfee37"}', NULL, NULL),
('27', '5af73a34-4bf3-41f7-9105-e899e7548a1f', 'BID_LINKED', '1', '1798007600110', 'fd4318c7-acac-4f19-8ba1-7971bf22ff20', '{"bidId":"a76c8ca6-79ab-4c99-96ee-0fa3bcdfee37","lower":"308af158-2f57-418a-b1d8-6b858475a013"}', NULL, NULL),
('28', '0f3c05a3-0f45-4e5f-aa79-c21247ef8265', 'BID_OUTBID', '1', '1798007600110', 'fd4318c7-acac-4f19-8ba1-7971bf22ff20', '{"listingId":"e3a24051-fcfa-4b8a-bf40-9cfeeac30598","bidId":"308af158-2f57-418a-b1d8-6b858475a013","owner":"customer:gus","amount":500,"currency":"USD","currentBid":600}', NULL, NULL),
('29', '80348724-a4c5-4412-b421-c942a73db40b', 'OFFER_MADE', '1', '1798007600122', 'f439ddc9-3ad9-454f-b1a4-7709843a34b0', '{"listingId":"4869846c-50e8-4331-b2b3-e87211632be4","offerId":"dd21d86c-fda6-4c67-9b81-433c27bd5861","buyer":"customer:fay","seller":"customer:sue","sentBy":"buyer","amount":700,"currency":"USD","parentOfferId":null,"expiresAtMs":1798180400122}', 'dd21d86c-fda6-4c67-9b81-433c27bd5861', NULL),
('30', '72c4ae52-aa71-42c1-8f58-af3e749f03ca', 'OFFER_COUNTERED', '1', '1798007600147', 'ccca72a9-612c-42ac-a6ae-e785aa935f09', '{"listingId":"4869846c-50e8-4331-b2b3-e87211632be4","offerId":"dd21d86c-fda6-4c67-9b81-433c27bd5861","buyer":"customer:fay","seller":"customer:sue","sentBy":"buyer","amount":700,"currency":"USD","counterOfferId":"80f712f0-4e4f-45e9-97d1-49779362ee4b"}', NULL, NULL),
('31', 'bb8931d7-4e56-4b95-980d-6bb1ff379c94', 'OFFER_MADE', '1', '1798007600147', 'ccca72a9-612c-42ac-a6ae-e785aa935f09', '{"listingId":"4869846c-50e8-4331-b2b3-e87211632be4","offerId":"80f712f0-4e4f-45e9-97d1-49779362ee4b","buyer":"customer:fay","seller":"customer:sue","sentBy":"seller","amount":800,"currency":"USD","parentOfferId":"dd21d86c-fda6-4c67-9b81-433c27bd5861","expiresAtMs":1798180400147}', NULL, NULL),
('32', 'f310cab5-60d4-4cf3-bd3e-55e4656f849d', 'OFFER_ACCEPTANCE_REQUESTED', '1', '1798007600171', '9812178b-9f65-49cb-b201-fdd83567cc10', '{"offerId":"80f712f0-4e4f-45e9-97d1-49779362ee4b","ticket":"a4fd2615-72ba-4e70-8aa6-2c53e21cbaf5"}', NULL, NULL),
('33', 'a62711f7-ad3c-4487-ad4a-72e51dd53075', 'CLAIM_OPENED', '1', '1798007600171', '9812178b-9f65-49cb-b201-fdd83567cc10', '{"claimId":"1e90313c-3b18-4faa-9c5b-478e84c41d29","listingId":"4869846c-50e8-4331-b2b3-e87211632be4","owner":"customer:fay","price":800,"offerId":"80f712f0-4e4f-45e9-97d1-49779362ee4b"}', NULL, NULL),
('34', 'a6350b7c-870d-4109-b517-6b64dd5a0fa1', 'CLAIM_REQUESTED', '1', '1798007600171', '9812178b-9f65-49cb-b201-fdd83567cc10', '{"claimId":"1e90313c-3b18-4faa-9c5b-478e84c41d29","listingId":"4869846c-50e8-4331-b2b3-e87211632be4","owner":"customer:fay","expiresAtMs":1798180400171}', NULL, NULL),
('35', '9e5784a4-567e-4587-acfa-b25ebcc5c6af', 'CLAIM_GRANTED', '1', '1798007600186', '9812178b-9f65-49cb-b201-fdd83567cc10', '{"claimId":"1e90313c-3b18-4faa-9c5b-478e84c41d29","listingId":"4869846c-50e8-4331-b2b3-e87211632be4","owner":"customer:fay","price":800,"expiresAtMs":1798180400171}', NULL, NULL),
('36', '9e3da6f3-3be0-4dcd-8f39-390ca0ea9bbe', 'OFFER_ACCEPTED', '1', '1798007600186', '9812178b-9f65-49cb-b201-fdd83567cc10', '{"listingId":"4869846c-50e8-4331-b2b3-e87211632be4","offerId":"80f712f0-4e4f-45e9-97d1-49779362ee4b","buyer":"customer:fay","seller":"customer:sue","sentBy":"seller","amount":800,"currency":"USD","heldUntilMs":1798180400171}', NULL, NULL),
('37', '79a49c6d-2a2d-4291-bfcc-35ba616e38b7', 'LISTING_CHANGED', '1', '1798007600354', 'abc39d99-8d1d-4c68-9efd-294865662099', '{"listingId":"4869846c-50e8-4331-b2b3-e87211632be4","owner":"customer:sue","status":"active","title":"Brass lamp","description":"","price":1000,"currency":"USD","categoryId":"c7a06172-026f-45a0-a275-af6a42ebb6af","subcategoryId":null,"locationId":"b6cd2123-42d7-4312-be2c-3ad41957f7fe","attributes":{},"condition":null,"listingType":"sale","format":"fixed","quantity":2,"acceptOffers":true,"auction":null,"premium":null,"createdAtMs":1798007599907,"expiresAtMs":1800599599907,"quantityDelta":0}', NULL, NULL),
('38', 'f75c7449-7324-4e5f-b88b-f6b4c0c06f64', 'FAVORITE_ADDED', '1', '1798007600391', 'efeaf551-bd7d-46df-b95f-e73b97075881', '{"owner":"customer:fay","favoriteId":"0fa68908-2895-45fe-bb0b-459dd0a7f720","listingId":"e3a24051-fcfa-4b8a-bf40-9cfeeac30598"}', NULL, NULL),
('39', '956f9733-0a3a-4f6e-91d4-632b0f415d5f', 'WATCHLIST_CREATED', '1', '1798007600411', 'b4c6780d-e20c-4d56-9659-5dbdbf369a13', '{"owner":"customer:fay","watchlistId":"a3a57fff-b239-4165-bea3-89518982342f"}', 'a3a57fff-b239-4165-bea3-89518982342f', NULL),
('40', 'b68a4dff-81bf-4326-8082-f153f734a826', 'WATCHLIST_ITEM_ADDED', '1', '1798007600429', '923f4928-4f05-4ec1-af61-65f8dc1b0929', '{"owner":"customer:fay","watchlistId":"a3a57fff-b239-4165-bea3-89518982342f","itemId":"1c9aa0dc-7417-44d5-909b-298bc075efff","targetId":"4869846c-50e8-4331-b2b3-e87211632be4","isListing":true}', NULL, NULL),
('41', 'a319e8f6-8d52-4cc2-a859-91f3f21cb240', 'WATCHLIST_ITEM_ADDED', '1', '1798007600448', '9d195239-2fb3-40b7-b177-e2434fc5dd90', '{"owner":"customer:fay","watchlistId":"a3a57fff-b239-4165-bea3-89518982342f","itemId":"a1487921-da04-45f7-8bf4-8f0a85a2ea93","targetId":"assam","isListing":false}', NULL, NULL);
INSERT INTO public.follow_positions OVERRIDING SYSTEM VALUE VALUES
('commerce', '245', '327704f4-74ee-4b2d-8e62-a29e8e114850'),
('inventory', '194', '5cd666d8-f212-4e8f-bb45-7ca9fec38a92'),
('order-submission', '88', 'f95f473f-8c5c-48be-9a42-56daeaa81079'),
('payments', '63', 'c35e3cea-d182-4478-a509-28061223623b');
INSERT INTO public.migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_primary-state', '2026-12-23 06:33:08.286058');
INSERT INTO public.personal_data OVERRIDING SYSTEM VALUE VALUES
('a3a57fff-b239-4165-bea3-89518982342f', '{"id":"a3a57fff-b239-4165-bea3-89518982342f","owner":"customer:fay","details":{"notes":"Study"}}', 'customer:fay'),
('dd21d86c-fda6-4c67-9b81-433c27bd5861', '{"id":"dd21d86c-fda6-4c67-9b81-433c27bd5861","owner":"customer:fay","details":{"message":"Hi"}}', 'customer:fay');
INSERT INTO public.service_migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_listings', '2026-12-23 06:33:08.313072'),
('2', '0002_taxonomy-and-collections', '2026-12-23 06:33:08.313072'),
('3', '0003_bargaining', '2026-12-23 06:33:08.313072'),
('4', '0004_media', '2026-12-23 06:33:08.313072');
INSERT INTO read_model.auctions OVERRIDING SYSTEM VALUE VALUES
('e3a24051-fcfa-4b8a-bf40-9cfeeac30598', '{"listingId":"e3a24051-fcfa-4b8a-bf40-9cfeeac30598","stage":"open","leading":{"bidId":"a76c8ca6-79ab-4c99-96ee-0fa3bcdfee37","owner":"customer:fay","amount":600},"bidCount":2,"winningBidId":null,"untoldBidId":null,"dueAtMs":1798612399899}', '1798612399899');
INSERT INTO read_model.bids OVERRIDING SYSTEM VALUE VALUES
('308af158-2f57-418a-b1d8-6b858475a013', '{"listingId":"e3a24051-fcfa-4b8a-bf40-9cfeeac30598","bidId":"308af158-2f57-418a-b1d8-6b858475a013","owner":"customer:gus","amount":500,"currency":"USD","sequence":24,"placedAtMs":1798007600089,"isCancelled":false,"lower":null,"higher":"a76c8ca6-79ab-4c99-96ee-0fa3bcdfee37"}', '24', 'e3a24051-fcfa-4b8a-bf40-9cfeeac30598', 'customer:gus', 'f'),
('a76c8ca6-79ab-4c99-96ee-0fa3bcdfee37', '{"listingId":"e3a24051-fcfa-4b8a-bf40-9cfeeac30598","bidId":"a76c8ca6-79ab-4c99-96ee-0fa3bcdfee37","owner":"customer:fay","amount":600,"currency":"USD","sequence":25,"placedAtMs":1798007600110,"isCancelled":false,"lower":"308af158-2f57-418a-b1d8-6b858475a013","higher":null}', '25', 'e3a24051-fcfa-4b8a-bf40-9cfeeac30598', 'customer:fay', 'f');
INSERT INTO read_model.categories OVERRIDING SYSTEM VALUE VALUES
('c7a06172-026f-45a0-a275-af6a42ebb6af', '{"id":"c7a06172-026f-45a0-a275-af6a42ebb6af","name":"Home","slug":"home","description":null,"icon":null,"parentCategoryId":null,"sortOrder":0,"attributes":[],"createdAt":"2026-12-23T06:33:19.844Z","updatedAt":"2026-12-23T06:33:19.844Z"}');
INSERT INTO read_model.category_revision OVERRIDING SYSTEM VALUE VALUES
('[]', '{"position":3}');
INSERT INTO read_model.claims OVERRIDING SYSTEM VALUE VALUES
('["4869846c-50e8-4331-b2b3-e87211632be4","customer:fay"]', '{"claimId":"1e90313c-3b18-4faa-9c5b-478e84c41d29","listingId":"4869846c-50e8-4331-b2b3-e87211632be4","owner":"customer:fay","price":800,"offerId":"80f712f0-4e4f-45e9-97d1-49779362ee4b"}');
INSERT INTO read_model.favorite_counts OVERRIDING SYSTEM VALUE VALUES
('e3a24051-fcfa-4b8a-bf40-9cfeeac30598', '{"count":1}');
INSERT INTO read_model.favorite_owners OVERRIDING SYSTEM VALUE VALUES
('0fa68908-2895-45fe-bb0b-459dd0a7f720', '{"owner":"customer:fay"}');
INSERT INTO read_model.favorites OVERRIDING SYSTEM VALUE VALUES
('customer:fay', '{"kept":[{"favoriteId":"0fa68908-2895-45fe-bb0b-459dd0a7f720","listingId":"e3a24051-fcfa-4b8a-bf40-9cfeeac30598","sequence":38,"createdAtMs":1798007600391}]}');
INSERT INTO read_model.listings OVERRIDING SYSTEM VALUE VALUES
('0b8f286f-c925-4ff6-9810-21b194a889c0', '{"listingId":"0b8f286f-c925-4ff6-9810-21b194a889c0","owner":"customer:sue","status":"pending_review","title":"Piano lessons","description":"","price":null,"currency":"USD","categoryId":"c7a06172-026f-45a0-a275-af6a42ebb6af","subcategoryId":null,"locationId":"b6cd2123-42d7-4312-be2c-3ad41957f7fe","attributes":{},"condition":null,"listingType":"service","format":"classified","quantity":1,"acceptOffers":false,"auction":null,"premium":null,"createdAtMs":1798007600040,"expiresAtMs":1800599600040,"sequence":14,"updatedAtMs":1798007600040}', '14', 'customer:sue', 'customer:sue', 'pending_review', 'PIANO LESSONS', NULL, NULL, NULL, 'USD', 'c7a06172-026f-45a0-a275-af6a42ebb6af', NULL, 'b6cd2123-42d7-4312-be2c-3ad41957f7fe', NULL, 'service', 'classified', '1', 'f', 'f', '1800599600040', '1800599600040'),
('4869846c-50e8-4331-b2b3-e87211632be4', '{"listingId":"4869846c-50e8-4331-b2b3-e87211632be4","owner":"customer:sue","status":"active","title":"Brass lamp","description":"","price":1000,"currency":"USD","categoryId":"c7a06172-026f-45a0-a275-af6a42ebb6af","subcategoryId":null,"locationId":"b6cd2123-42d7-4312-be2c-3ad41957f7fe","attributes":{},"condition":null,"listingType":"sale","format":"fixed","quantity":2,"acceptOffers":true,"auction":null,"premium":null,"createdAtMs":1798007599907,"expiresAtMs":1800599599907,"sequence":5,"updatedAtMs":1798007600354}', '5', 'everyone', 'customer:sue', 'active', 'BRASS LAMP', NULL, NULL, '1000', 'USD', 'c7a06172-026f-45a0-a275-af6a42ebb6af', NULL, 'b6cd2123-42d7-4312-be2c-3ad41957f7fe', NULL, 'sale', 'fixed', '2', 't', 'f', '1800599599907', '1800599599907'),
('e3a24051-fcfa-4b8a-bf40-9cfeeac30598', '{"listingId":"e3a24051-fcfa-4b8a-bf40-9cfeeac30598","owner":"customer:sue","status":"active","title":"Clock","description":"","price":500,"currency":"USD","categoryId":"c7a06172-026f-45a0-a275-af6a42ebb6af","subcategoryId":null,"locationId":"b6cd2123-42d7-4312-be2c-3ad41957f7fe","attributes":{},"condition":null,"listingType":"sale","format":"auction","quantity":1,"acceptOffers":false,"auction":{"startingPrice":500,"bidIncrement":1,"startsAtMs":1798007600015,"endsAtMs":1798612399899},"premium":null,"createdAtMs":1798007600015,"expiresAtMs":null,"sequence":9,"updatedAtMs":1798007600074}', '9', 'everyone', 'customer:sue', 'active', 'CLOCK', NULL, NULL, '500', 'USD', 'c7a06172-026f-45a0-a275-af6a42ebb6af', NULL, 'b6cd2123-42d7-4312-be2c-3ad41957f7fe', NULL, 'sale', 'auction', '1', 'f', 'f', NULL, NULL);
INSERT INTO read_model.location_revision OVERRIDING SYSTEM VALUE VALUES
('[]', '{"position":4}');
INSERT INTO read_model.locations OVERRIDING SYSTEM VALUE VALUES
('b6cd2123-42d7-4312-be2c-3ad41957f7fe', '{"id":"b6cd2123-42d7-4312-be2c-3ad41957f7fe","country":"Türkiye","city":"İzmir","district":"Konak","postalCode":null,"latitude":null,"longitude":null,"createdAt":"2026-12-23T06:33:19.881Z","updatedAt":"2026-12-23T06:33:19.881Z"}');
INSERT INTO read_model.offers OVERRIDING SYSTEM VALUE VALUES
('80f712f0-4e4f-45e9-97d1-49779362ee4b', '{"listingId":"4869846c-50e8-4331-b2b3-e87211632be4","offerId":"80f712f0-4e4f-45e9-97d1-49779362ee4b","buyer":"customer:fay","seller":"customer:sue","sentBy":"seller","amount":800,"currency":"USD","parentOfferId":"dd21d86c-fda6-4c67-9b81-433c27bd5861","expiresAtMs":1798180400147,"sequence":31,"status":"ACCEPTED","counterOfferId":null,"madeAtMs":1798007600147,"heldUntilMs":1798180400171,"acceptance":null}', '31', '4869846c-50e8-4331-b2b3-e87211632be4', 'customer:fay', 'customer:sue', '{customer:fay,customer:sue}', 'ACCEPTED', NULL),
('dd21d86c-fda6-4c67-9b81-433c27bd5861', '{"listingId":"4869846c-50e8-4331-b2b3-e87211632be4","offerId":"dd21d86c-fda6-4c67-9b81-433c27bd5861","buyer":"customer:fay","seller":"customer:sue","sentBy":"buyer","amount":700,"currency":"USD","parentOfferId":null,"expiresAtMs":1798180400122,"sequence":29,"status":"COUNTERED","counterOfferId":"80f712f0-4e4f-45e9-97d1-49779362ee4b","madeAtMs":1798007600122,"heldUntilMs":null,"acceptance":null}', '29', '4869846c-50e8-4331-b2b3-e87211632be4', 'customer:fay', 'customer:sue', '{customer:fay,customer:sue}', 'COUNTERED', NULL);
INSERT INTO read_model.place_uses OVERRIDING SYSTEM VALUE VALUES
('b6cd2123-42d7-4312-be2c-3ad41957f7fe', '{"listingCount":3}'),
('c7a06172-026f-45a0-a275-af6a42ebb6af', '{"listingCount":3}');
INSERT INTO read_model.sellers OVERRIDING SYSTEM VALUE VALUES
('customer:sue', '{"listingCount":3}');
INSERT INTO read_model.watchlists OVERRIDING SYSTEM VALUE VALUES
('customer:fay', '{"lists":[{"watchlistId":"a3a57fff-b239-4165-bea3-89518982342f","sequence":39}],"items":[{"itemId":"a1487921-da04-45f7-8bf4-8f0a85a2ea93","watchlistId":"a3a57fff-b239-4165-bea3-89518982342f","targetId":"assam","isListing":false,"sequence":41,"addedAtMs":1798007600448},{"itemId":"1c9aa0dc-7417-44d5-909b-298bc075efff","watchlistId":"a3a57fff-b239-4165-bea3-89518982342f","targetId":"4869846c-50e8-4331-b2b3-e87211632be4","isListing":true,"sequence":40,"addedAtMs":1798007600429}]}');
SELECT setval('public.migrations_id_seq', 1);
SELECT setval('public.service_migrations_id_seq', 4);
