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
('1', '6b051616-2ab1-484d-9520-0c2501a2e1e8', 'WEBHOOK_REGISTERED', '1', '1798003149095', 'f7b74fc7-118d-4e50-9b0f-d86e68ad981a', '{"endpointId":"0f748bc4-616e-4134-b89d-3e3475ba478e","secret":{"id":"6882380d-50c4-48cb-9b4e-5f350a7b0125","rootId":"a5b410e48c77e5c0"},"url":"http://127.0.0.1:38943/events","eventTypes":["CART_ITEM_CHANGED"],"description":""}', NULL, NULL),
('2', '813b9178-13cb-47b0-a95d-e4d714608cd5', 'DELIVERY_QUEUED', '1', '1798003149219', '261f9bed-75e1-42c1-ae37-b5ed85e95167', E'{"endpointId":"0f748bc4-616e-4134-b89d-3e3475ba478e","deliveryId":"47d3c002-4748-4d22-b3d2-da50b40fe93d","eventId":"11ffd0de-c9d2-4eea-95e7-42960ee034cf","eventType":"CART_ITEM_CHANGED","body":"{\\"id\\":\\"11ffd0de-c9d2-4eea-95e7-42960ee034cf\\",\\"type\\":\\"CART_ITEM_CHANGED\\",\\"version\\":1,\\"timestamp\\":1798003149194,\\"source\\":\\"commerce\\",\\"position\\":29,\\"correlationId\\":\\"261f9bed-75e1-42c1-ae37-b5ed85e95167\\",\\"payload\\":{\\"cartId\\":\\"7422b151-fac5-4d29-bb4f-68eb62e338e1\\",\\"owner\\":\\"customer:ann\\",\\"productId\\":\\"assam\\",\\"quantity\\":5,\\"picks\\":[{\\"warehouseId\\":\\"main\\",\\"batchId\\":\\"A-1\\",\\"quantity\\":5}],\\"expiresAtMs\\":1798006749188}}","keptUntilMs":1798607949219}', NULL, NULL),
('3', '73aa553b-657a-4d4b-87b5-23cdd8856f35', 'DELIVERY_DEFERRED', '1', '1798003149392', '20eea20c-d42a-4ea4-987f-d50a07f6787d', '{"endpointId":"0f748bc4-616e-4134-b89d-3e3475ba478e","deliveryId":"47d3c002-4748-4d22-b3d2-da50b40fe93d","attempt":{"startedAtMs":1798003149342,"durationMs":49,"responseStatus":500,"error":null},"retryAtMs":1798003149412}', NULL, NULL),
('4', 'ae05bfab-5d46-45b7-818f-0a599abd5b3e', 'DELIVERY_FAILED', '1', '1798003149422', '6a8efb63-0437-4bfd-9bc8-1810ee331bf0', '{"endpointId":"0f748bc4-616e-4134-b89d-3e3475ba478e","deliveryId":"47d3c002-4748-4d22-b3d2-da50b40fe93d","attempt":{"startedAtMs":1798003149415,"durationMs":7,"responseStatus":500,"error":null}}', NULL, NULL),
('5', 'cd4c8086-87af-45a8-95d8-e02793e16845', 'DELIVERY_REQUEUED', '1', '1798003149478', '4c7dfbd2-ebc8-4ab6-80bd-800c3156a3fd', '{"endpointId":"0f748bc4-616e-4134-b89d-3e3475ba478e","deliveryId":"47d3c002-4748-4d22-b3d2-da50b40fe93d","keptUntilMs":1798607949478}', NULL, NULL),
('6', 'b3a12bbd-dbb6-489e-b5db-4aeb4fdf13e5', 'DELIVERY_SUCCEEDED', '1', '1798003149493', '946a87dc-42df-42a9-99e3-6a3e8e486ac2', '{"endpointId":"0f748bc4-616e-4134-b89d-3e3475ba478e","deliveryId":"47d3c002-4748-4d22-b3d2-da50b40fe93d","attempt":{"startedAtMs":1798003149488,"durationMs":4,"responseStatus":204,"error":null}}', NULL, NULL),
('7', 'de166165-e965-4743-8f45-c9e09af0981e', 'WEBHOOK_SECRET_ROTATED', '1', '1798003149601', '1969e1f0-79eb-4736-a835-256865905fb5', '{"endpointId":"0f748bc4-616e-4134-b89d-3e3475ba478e","secret":{"id":"fecb3036-78ba-4dd4-af64-6a412425523e","rootId":"a5b410e48c77e5c0"},"previousUntilMs":1798089549601}', NULL, NULL),
('8', 'd427ece3-8445-4db7-8b20-7b8e731fd678', 'WEBHOOK_DISABLED', '1', '1798003149620', '08a35051-b46b-463e-99e0-37b716a27642', '{"endpointId":"0f748bc4-616e-4134-b89d-3e3475ba478e","reason":"operator"}', NULL, NULL),
('9', '8b84f1e1-10c6-4283-9d25-25b7ca9167bd', 'WEBHOOK_CHANGED', '1', '1798003149636', '2c519e7c-59e6-4691-ab56-d95cf4f6fff5', '{"endpointId":"0f748bc4-616e-4134-b89d-3e3475ba478e","url":"http://127.0.0.1:38943/events","eventTypes":["CART_ITEM_CHANGED"],"description":"Storefront"}', NULL, NULL),
('10', '1513d102-2f73-42a5-8e02-85f5ba78c9fc', 'WEBHOOK_ENABLED', '1', '1798003149636', '2c519e7c-59e6-4691-ab56-d95cf4f6fff5', '{"endpointId":"0f748bc4-616e-4134-b89d-3e3475ba478e"}', NULL, NULL),
('11', 'b3a2a07d-8121-4f98-be57-40cac1071443', 'WEBHOOK_DISABLED', '1', '1798003149653', 'b48b9a63-d57e-4e34-852b-5bbc5950b2d6', '{"endpointId":"0f748bc4-616e-4134-b89d-3e3475ba478e","reason":"operator"}', NULL, NULL),
('12', '6de696f1-0980-4b30-81fc-c9eb6e76961d', 'WEBHOOK_REGISTERED', '1', '1798003149675', 'e27195af-ee26-4b8f-9538-81c471e234e8', '{"endpointId":"fbfde5c3-2e9b-4b8d-a4f0-a01027849241","secret":{"id":"875c33b6-f4b1-4785-be80-03fe97cc5804","rootId":"a5b410e48c77e5c0"},"url":"http://127.0.0.1:38943/events","eventTypes":["ORDER_CANCELLED"],"description":""}', NULL, NULL),
('13', '6df4f464-01fd-4677-9a6f-3cdc1bc888e4', 'WEBHOOK_DELETED', '1', '1798003149689', '3b67670c-a4d1-4123-be65-1519b26c7a10', '{"endpointId":"fbfde5c3-2e9b-4b8d-a4f0-a01027849241"}', NULL, NULL);
INSERT INTO public.follow_positions OVERRIDING SYSTEM VALUE VALUES
('commerce', '127', 'eb50bd2e-f23b-4bb6-a0db-2df80ddc65c3'),
('inventory', '143', 'efede688-709a-49e5-904c-e06c973ab426'),
('order-submission', '76', '2966f89a-01cc-483b-a7bc-f6fecc1f71e1'),
('warehouse-sync', '41', 'f93042f1-424b-4123-95fe-dd7407a80346');
INSERT INTO public.migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_primary-state', '2026-12-23 05:18:59.093979');
INSERT INTO public.service_migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_read-model', '2026-12-23 05:18:59.188067');
INSERT INTO read_model.deliveries OVERRIDING SYSTEM VALUE VALUES
('47d3c002-4748-4d22-b3d2-da50b40fe93d', E'{"endpointId":"0f748bc4-616e-4134-b89d-3e3475ba478e","deliveryId":"47d3c002-4748-4d22-b3d2-da50b40fe93d","eventId":"11ffd0de-c9d2-4eea-95e7-42960ee034cf","eventType":"CART_ITEM_CHANGED","body":"{\\"id\\":\\"11ffd0de-c9d2-4eea-95e7-42960ee034cf\\",\\"type\\":\\"CART_ITEM_CHANGED\\",\\"version\\":1,\\"timestamp\\":1798003149194,\\"source\\":\\"commerce\\",\\"position\\":29,\\"correlationId\\":\\"261f9bed-75e1-42c1-ae37-b5ed85e95167\\",\\"payload\\":{\\"cartId\\":\\"7422b151-fac5-4d29-bb4f-68eb62e338e1\\",\\"owner\\":\\"customer:ann\\",\\"productId\\":\\"assam\\",\\"quantity\\":5,\\"picks\\":[{\\"warehouseId\\":\\"main\\",\\"batchId\\":\\"A-1\\",\\"quantity\\":5}],\\"expiresAtMs\\":1798006749188}}","keptUntilMs":1798607949478,"status":"succeeded","sequence":2,"turn":5,"queuedAtMs":1798003149219,"failures":0,"attempts":[{"startedAtMs":1798003149342,"durationMs":49,"responseStatus":500,"error":null},{"startedAtMs":1798003149415,"durationMs":7,"responseStatus":500,"error":null},{"startedAtMs":1798003149488,"durationMs":4,"responseStatus":204,"error":null}]}', '0f748bc4-616e-4134-b89d-3e3475ba478e', 'succeeded', '2', NULL, '1798607949478');
INSERT INTO read_model.endpoints OVERRIDING SYSTEM VALUE VALUES
('0f748bc4-616e-4134-b89d-3e3475ba478e', '{"endpointId":"0f748bc4-616e-4134-b89d-3e3475ba478e","secret":{"id":"fecb3036-78ba-4dd4-af64-6a412425523e","rootId":"a5b410e48c77e5c0"},"url":"http://127.0.0.1:38943/events","eventTypes":["CART_ITEM_CHANGED"],"description":"Storefront","sequence":1,"registeredAtMs":1798003149095,"disabledReason":"operator","previous":{"secret":{"id":"6882380d-50c4-48cb-9b4e-5f350a7b0125","rootId":"a5b410e48c77e5c0"},"untilMs":1798089549601},"backlog":0,"retryAtMs":null,"droppedCount":0,"lastDroppedAtMs":null}', '1');
INSERT INTO read_model.roster OVERRIDING SYSTEM VALUE VALUES
('[]', '["0f748bc4-616e-4134-b89d-3e3475ba478e"]');
SELECT setval('public.migrations_id_seq', 1);
SELECT setval('public.service_migrations_id_seq', 1);
