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

RESET search_path;
SELECT guard_tables('read_model');

INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES
('1', '1232735c-9266-4feb-a22f-9c2e91d0c636', 'WEBHOOK_REGISTERED', '1', '1798004937135', '32294fc1-1235-464f-9966-3eeb0ce61e48', '{"endpointId":"290e4639-df6b-440d-a12e-426c73426098","secret":{"id":"f32e6a03-da0b-4ec5-856e-a536330036bb","rootId":"a0c72c3fd2594b3d"},"url":"http://127.0.0.1:35641/events","eventTypes":["CART_ITEM_CHANGED"],"description":""}', NULL, NULL),
('2', '9d5569df-224c-4330-9249-a5c549fe092a', 'DELIVERY_QUEUED', '1', '1798004937327', '7dbe0b14-ad3f-43f1-9ebf-b8e9b8dc6940', E'{"endpointId":"290e4639-df6b-440d-a12e-426c73426098","deliveryId":"a93b623b-d1b8-4b1c-9f8b-e7d787869ea6","eventId":"821b9daa-ff17-425d-962a-3cb8bcde1640","eventType":"CART_ITEM_CHANGED","body":"{\\"id\\":\\"821b9daa-ff17-425d-962a-3cb8bcde1640\\",\\"type\\":\\"CART_ITEM_CHANGED\\",\\"version\\":1,\\"timestamp\\":1798004937312,\\"source\\":\\"commerce\\",\\"position\\":29,\\"correlationId\\":\\"7dbe0b14-ad3f-43f1-9ebf-b8e9b8dc6940\\",\\"payload\\":{\\"cartId\\":\\"330c00bd-9aef-4e96-ae94-8d8635c12052\\",\\"owner\\":\\"customer:ann\\",\\"productId\\":\\"assam\\",\\"quantity\\":5,\\"picks\\":[{\\"warehouseId\\":\\"main\\",\\"batchId\\":\\"A-1\\",\\"quantity\\":5}],\\"expiresAtMs\\":1798008537307}}","keptUntilMs":1798609737327}', NULL, NULL),
('3', '3c5a919a-d149-4c84-aff6-781718aaad0c', 'DELIVERY_DEFERRED', '1', '1798004937423', 'fa80fa96-e7b7-4348-801f-35cbe51e2ed2', '{"endpointId":"290e4639-df6b-440d-a12e-426c73426098","deliveryId":"a93b623b-d1b8-4b1c-9f8b-e7d787869ea6","attempt":{"startedAtMs":1798004937342,"durationMs":77,"responseStatus":500,"error":null},"retryAtMs":1798004937443}', NULL, NULL),
('4', 'c62a5520-43ca-41a2-a0cf-83186bde1b14', 'DELIVERY_FAILED', '1', '1798004937503', '45b27467-e4b8-46c3-8e2f-bd1c3403070d', '{"endpointId":"290e4639-df6b-440d-a12e-426c73426098","deliveryId":"a93b623b-d1b8-4b1c-9f8b-e7d787869ea6","attempt":{"startedAtMs":1798004937450,"durationMs":53,"responseStatus":500,"error":null}}', NULL, NULL),
('5', 'a217de0a-66ed-4790-bfbf-c1d1351b9e7d', 'DELIVERY_REQUEUED', '1', '1798004937580', '745f683d-49f5-4e86-91a7-45a2d38f0c1c', '{"endpointId":"290e4639-df6b-440d-a12e-426c73426098","deliveryId":"a93b623b-d1b8-4b1c-9f8b-e7d787869ea6","keptUntilMs":1798609737580}', NULL, NULL),
('6', '1abdfa87-3800-4972-a628-c7486daab647', 'DELIVERY_SUCCEEDED', '1', '1798004937597', '1e24a946-910d-4759-9c4e-4e808989683a', '{"endpointId":"290e4639-df6b-440d-a12e-426c73426098","deliveryId":"a93b623b-d1b8-4b1c-9f8b-e7d787869ea6","attempt":{"startedAtMs":1798004937591,"durationMs":5,"responseStatus":204,"error":null}}', NULL, NULL),
('7', 'bbd78910-81fd-4361-b81f-793f6caf5c89', 'WEBHOOK_SECRET_ROTATED', '1', '1798004937715', '36a4dbd9-3209-4d05-83f8-a537951d491d', '{"endpointId":"290e4639-df6b-440d-a12e-426c73426098","secret":{"id":"c09fd2b7-9f9b-4fa6-be56-8f2a2769e394","rootId":"a0c72c3fd2594b3d"},"previousUntilMs":1798091337715}', NULL, NULL),
('8', '058766fe-4ae4-4eef-a6d8-c0a2df21933b', 'WEBHOOK_DISABLED', '1', '1798004937739', 'aae9d7ee-9e75-4e98-a05a-9859f30bac87', '{"endpointId":"290e4639-df6b-440d-a12e-426c73426098","reason":"operator"}', NULL, NULL),
('9', '816813d3-e518-406a-8b7b-670c6aa22611', 'WEBHOOK_CHANGED', '1', '1798004937761', '786eeb88-d19e-446d-817c-f24cbfecb579', '{"endpointId":"290e4639-df6b-440d-a12e-426c73426098","url":"http://127.0.0.1:35641/events","eventTypes":["CART_ITEM_CHANGED"],"description":"Storefront"}', NULL, NULL),
('10', 'd5566345-f270-4bdc-aaf8-099bc963b020', 'WEBHOOK_ENABLED', '1', '1798004937761', '786eeb88-d19e-446d-817c-f24cbfecb579', '{"endpointId":"290e4639-df6b-440d-a12e-426c73426098"}', NULL, NULL),
('11', '0dc844ac-ea9a-4214-be19-71dd3aeca870', 'WEBHOOK_DISABLED', '1', '1798004937779', 'cc0d89c4-f357-4816-9108-53100da3aeb6', '{"endpointId":"290e4639-df6b-440d-a12e-426c73426098","reason":"operator"}', NULL, NULL),
('12', '6b134aaa-ec43-452c-91f9-a253fcef762c', 'WEBHOOK_REGISTERED', '1', '1798004937806', 'd0764ac4-88a8-4755-8c46-e347614d9e8a', '{"endpointId":"32afbee1-9359-480c-bf6d-8da6d4da3252","secret":{"id":"feffd7c9-08a3-45e6-82e2-e9de1c531fde","rootId":"a0c72c3fd2594b3d"},"url":"http://127.0.0.1:35641/events","eventTypes":["ORDER_CANCELLED"],"description":""}', NULL, NULL),
('13', 'ae1a7569-9c65-41b4-910c-835a0b598857', 'WEBHOOK_DELETED', '1', '1798004937819', 'd0dfcb40-bc69-423d-b128-c8e1744bfdb0', '{"endpointId":"32afbee1-9359-480c-bf6d-8da6d4da3252"}', NULL, NULL);
INSERT INTO public.follow_positions OVERRIDING SYSTEM VALUE VALUES
('commerce', '227', 'ccb2f266-4e76-41a2-9eb6-d3ab7c209446'),
('inventory', '176', 'da543273-35b9-4ead-a2c1-08e69f02047f'),
('order-submission', '84', '9502e685-807f-458e-ae2b-747f13443673'),
('payments', '56', 'f32bd19e-61f8-4e49-beeb-ef27f1c532a1'),
('warehouse-sync', '41', 'bef1ad7b-c0a8-4bef-99ab-1793310f6b2c');
INSERT INTO public.migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_primary-state', '2026-12-23 05:48:45.24922');
INSERT INTO public.service_migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_read-model', '2026-12-23 05:48:45.291483');
INSERT INTO read_model.deliveries OVERRIDING SYSTEM VALUE VALUES
('a93b623b-d1b8-4b1c-9f8b-e7d787869ea6', E'{"endpointId":"290e4639-df6b-440d-a12e-426c73426098","deliveryId":"a93b623b-d1b8-4b1c-9f8b-e7d787869ea6","eventId":"821b9daa-ff17-425d-962a-3cb8bcde1640","eventType":"CART_ITEM_CHANGED","body":"{\\"id\\":\\"821b9daa-ff17-425d-962a-3cb8bcde1640\\",\\"type\\":\\"CART_ITEM_CHANGED\\",\\"version\\":1,\\"timestamp\\":1798004937312,\\"source\\":\\"commerce\\",\\"position\\":29,\\"correlationId\\":\\"7dbe0b14-ad3f-43f1-9ebf-b8e9b8dc6940\\",\\"payload\\":{\\"cartId\\":\\"330c00bd-9aef-4e96-ae94-8d8635c12052\\",\\"owner\\":\\"customer:ann\\",\\"productId\\":\\"assam\\",\\"quantity\\":5,\\"picks\\":[{\\"warehouseId\\":\\"main\\",\\"batchId\\":\\"A-1\\",\\"quantity\\":5}],\\"expiresAtMs\\":1798008537307}}","keptUntilMs":1798609737580,"status":"succeeded","sequence":2,"turn":5,"queuedAtMs":1798004937327,"failures":0,"attempts":[{"startedAtMs":1798004937342,"durationMs":77,"responseStatus":500,"error":null},{"startedAtMs":1798004937450,"durationMs":53,"responseStatus":500,"error":null},{"startedAtMs":1798004937591,"durationMs":5,"responseStatus":204,"error":null}]}', '290e4639-df6b-440d-a12e-426c73426098', 'succeeded', '2', NULL, '1798609737580');
INSERT INTO read_model.endpoints OVERRIDING SYSTEM VALUE VALUES
('290e4639-df6b-440d-a12e-426c73426098', '{"endpointId":"290e4639-df6b-440d-a12e-426c73426098","secret":{"id":"c09fd2b7-9f9b-4fa6-be56-8f2a2769e394","rootId":"a0c72c3fd2594b3d"},"url":"http://127.0.0.1:35641/events","eventTypes":["CART_ITEM_CHANGED"],"description":"Storefront","sequence":1,"registeredAtMs":1798004937135,"disabledReason":"operator","previous":{"secret":{"id":"f32e6a03-da0b-4ec5-856e-a536330036bb","rootId":"a0c72c3fd2594b3d"},"untilMs":1798091337715},"backlog":0,"retryAtMs":null,"droppedCount":0,"lastDroppedAtMs":null}', '1');
INSERT INTO read_model.roster OVERRIDING SYSTEM VALUE VALUES
('[]', '["290e4639-df6b-440d-a12e-426c73426098"]');
SELECT setval('public.migrations_id_seq', 1);
SELECT setval('public.service_migrations_id_seq', 1);
