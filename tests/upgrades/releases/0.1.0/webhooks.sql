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
('1', '86c31d40-3062-487c-b702-fc7f6bfd777a', 'WEBHOOK_REGISTERED', '1', '1798007596346', '48061825-1a5f-4cf4-bdff-fac332cd3ac2', '{"endpointId":"dd607a5d-da4e-443b-92c0-cb8f0ef8ee50","secret":{"id":"c73fb9d4-bacb-4870-b870-8e4b773200f1","rootId":"03ff4b1926f5d1e9"},"url":"http://127.0.0.1:43717/events","eventTypes":["CART_ITEM_CHANGED"],"description":""}', NULL, NULL),
('2', '579397ed-f834-4df4-bd07-4e3a22546f57', 'DELIVERY_QUEUED', '1', '1798007596434', 'd4b91b5e-5787-4b0c-ba0c-9e7a9be71297', E'{"endpointId":"dd607a5d-da4e-443b-92c0-cb8f0ef8ee50","deliveryId":"388f8a12-5f7b-49d0-807a-f8fdfa6ff705","eventId":"060ef4a3-2bf6-47be-b3bc-f401f877f642","eventType":"CART_ITEM_CHANGED","body":"{\\"id\\":\\"060ef4a3-2bf6-47be-b3bc-f401f877f642\\",\\"type\\":\\"CART_ITEM_CHANGED\\",\\"version\\":1,\\"timestamp\\":1798007596420,\\"source\\":\\"commerce\\",\\"position\\":29,\\"correlationId\\":\\"d4b91b5e-5787-4b0c-ba0c-9e7a9be71297\\",\\"payload\\":{\\"cartId\\":\\"f1e57296-671c-417e-b196-753b8c583fe5\\",\\"owner\\":\\"customer:ann\\",\\"productId\\":\\"assam\\",\\"quantity\\":5,\\"picks\\":[{\\"warehouseId\\":\\"main\\",\\"batchId\\":\\"A-1\\",\\"quantity\\":5}],\\"expiresAtMs\\":1798011196416}}","keptUntilMs":1798612396434}', NULL, NULL),
('3', '77171ca8-f19c-48db-ba61-b1666abbd57d', 'DELIVERY_DEFERRED', '1', '1798007596465', '1a2d496f-77bf-455c-bf46-a74632f2b48b', '{"endpointId":"dd607a5d-da4e-443b-92c0-cb8f0ef8ee50","deliveryId":"388f8a12-5f7b-49d0-807a-f8fdfa6ff705","attempt":{"startedAtMs":1798007596445,"durationMs":20,"responseStatus":500,"error":null},"retryAtMs":1798007596485}', NULL, NULL),
('4', '4cf9b2fc-d491-496b-aea7-83162abb9ca0', 'DELIVERY_FAILED', '1', '1798007596499', '1a2911e1-fdeb-4f30-a858-945497189347', '{"endpointId":"dd607a5d-da4e-443b-92c0-cb8f0ef8ee50","deliveryId":"388f8a12-5f7b-49d0-807a-f8fdfa6ff705","attempt":{"startedAtMs":1798007596486,"durationMs":13,"responseStatus":500,"error":null}}', NULL, NULL),
('5', 'aedfd5ef-195a-4f30-ab1d-85953bf074c3', 'DELIVERY_REQUEUED', '1', '1798007596568', '0dbdbe29-230d-4e90-b929-5c126732127b', '{"endpointId":"dd607a5d-da4e-443b-92c0-cb8f0ef8ee50","deliveryId":"388f8a12-5f7b-49d0-807a-f8fdfa6ff705","keptUntilMs":1798612396568}', NULL, NULL),
('6', '32346c86-34f7-4a74-9e8a-f770d3b8e138', 'DELIVERY_SUCCEEDED', '1', '1798007596577', 'e29623ec-8262-41a7-85fd-137ec4242121', '{"endpointId":"dd607a5d-da4e-443b-92c0-cb8f0ef8ee50","deliveryId":"388f8a12-5f7b-49d0-807a-f8fdfa6ff705","attempt":{"startedAtMs":1798007596574,"durationMs":3,"responseStatus":204,"error":null}}', NULL, NULL),
('7', 'a05bcfb7-3f19-4d71-825d-2bb43ba439fb', 'WEBHOOK_SECRET_ROTATED', '1', '1798007596601', 'fb0b7312-5bb1-4ec0-a62c-4c38d808efc7', '{"endpointId":"dd607a5d-da4e-443b-92c0-cb8f0ef8ee50","secret":{"id":"0a5afe32-e97c-4a2b-8057-f5494e19a03d","rootId":"03ff4b1926f5d1e9"},"previousUntilMs":1798093996601}', NULL, NULL),
('8', '9c65e111-24c7-409e-854a-3a4edacc6659', 'WEBHOOK_DISABLED', '1', '1798007596613', '24c0ff8c-061b-46fb-b1dc-3790b14524fd', '{"endpointId":"dd607a5d-da4e-443b-92c0-cb8f0ef8ee50","reason":"operator"}', NULL, NULL),
('9', '7d54ea5e-0c0a-4cea-b142-8c582efcb416', 'WEBHOOK_CHANGED', '1', '1798007596623', 'a88f9035-db26-4f7a-9d80-927d3c9d4e77', '{"endpointId":"dd607a5d-da4e-443b-92c0-cb8f0ef8ee50","url":"http://127.0.0.1:43717/events","eventTypes":["CART_ITEM_CHANGED"],"description":"Storefront"}', NULL, NULL),
('10', '857d3e5a-1ed1-4a4c-9493-0ab817469e7c', 'WEBHOOK_ENABLED', '1', '1798007596623', 'a88f9035-db26-4f7a-9d80-927d3c9d4e77', '{"endpointId":"dd607a5d-da4e-443b-92c0-cb8f0ef8ee50"}', NULL, NULL),
('11', '79cebb03-e555-467d-baed-64965c57ce36', 'WEBHOOK_DISABLED', '1', '1798007596631', 'e2e0ea47-1bc5-48a3-a242-405a4dda5dbb', '{"endpointId":"dd607a5d-da4e-443b-92c0-cb8f0ef8ee50","reason":"operator"}', NULL, NULL),
('12', '25db9632-0bf3-44d4-8c16-15f16793d3ea', 'WEBHOOK_REGISTERED', '1', '1798007596643', 'bc6d5335-da8d-40d4-9b3e-7a71c6c1d3c8', '{"endpointId":"59f65443-9639-400a-a3bf-76985283795e","secret":{"id":"b9d28111-2f18-4a05-bf88-4f7ac8aa7e56","rootId":"03ff4b1926f5d1e9"},"url":"http://127.0.0.1:43717/events","eventTypes":["ORDER_CANCELLED"],"description":""}', NULL, NULL),
('13', '165138f6-5dc5-42cd-832e-974c73d86977', 'WEBHOOK_DELETED', '1', '1798007596655', 'abc6e35a-e6b5-4ac7-a2da-620b7769f9c0', '{"endpointId":"59f65443-9639-400a-a3bf-76985283795e"}', NULL, NULL);
INSERT INTO public.follow_positions OVERRIDING SYSTEM VALUE VALUES
('commerce', '221', 'd7291c2a-99b1-456b-bd79-54c22045690c'),
('inventory', '177', '8ef6396a-d6a1-49a2-bf42-c5f38f39f760'),
('marketplace', '41', 'a319e8f6-8d52-4cc2-a859-91f3f21cb240'),
('order-submission', '77', 'ab4f4740-fc64-4449-8a8b-2609df17ca2e'),
('payments', '63', 'c35e3cea-d182-4478-a509-28061223623b'),
('warehouse-sync', '38', '18932993-ed5d-49cf-8b2d-ab69e6d92591');
INSERT INTO public.migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_primary-state', '2026-12-23 06:33:07.989562');
INSERT INTO public.service_migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_read-model', '2026-12-23 06:33:08.014072');
INSERT INTO read_model.deliveries OVERRIDING SYSTEM VALUE VALUES
('388f8a12-5f7b-49d0-807a-f8fdfa6ff705', E'{"endpointId":"dd607a5d-da4e-443b-92c0-cb8f0ef8ee50","deliveryId":"388f8a12-5f7b-49d0-807a-f8fdfa6ff705","eventId":"060ef4a3-2bf6-47be-b3bc-f401f877f642","eventType":"CART_ITEM_CHANGED","body":"{\\"id\\":\\"060ef4a3-2bf6-47be-b3bc-f401f877f642\\",\\"type\\":\\"CART_ITEM_CHANGED\\",\\"version\\":1,\\"timestamp\\":1798007596420,\\"source\\":\\"commerce\\",\\"position\\":29,\\"correlationId\\":\\"d4b91b5e-5787-4b0c-ba0c-9e7a9be71297\\",\\"payload\\":{\\"cartId\\":\\"f1e57296-671c-417e-b196-753b8c583fe5\\",\\"owner\\":\\"customer:ann\\",\\"productId\\":\\"assam\\",\\"quantity\\":5,\\"picks\\":[{\\"warehouseId\\":\\"main\\",\\"batchId\\":\\"A-1\\",\\"quantity\\":5}],\\"expiresAtMs\\":1798011196416}}","keptUntilMs":1798612396568,"status":"succeeded","sequence":2,"turn":5,"queuedAtMs":1798007596434,"failures":0,"attempts":[{"startedAtMs":1798007596445,"durationMs":20,"responseStatus":500,"error":null},{"startedAtMs":1798007596486,"durationMs":13,"responseStatus":500,"error":null},{"startedAtMs":1798007596574,"durationMs":3,"responseStatus":204,"error":null}]}', 'dd607a5d-da4e-443b-92c0-cb8f0ef8ee50', 'succeeded', '2', NULL, '1798612396568');
INSERT INTO read_model.endpoints OVERRIDING SYSTEM VALUE VALUES
('dd607a5d-da4e-443b-92c0-cb8f0ef8ee50', '{"endpointId":"dd607a5d-da4e-443b-92c0-cb8f0ef8ee50","secret":{"id":"0a5afe32-e97c-4a2b-8057-f5494e19a03d","rootId":"03ff4b1926f5d1e9"},"url":"http://127.0.0.1:43717/events","eventTypes":["CART_ITEM_CHANGED"],"description":"Storefront","sequence":1,"registeredAtMs":1798007596346,"disabledReason":"operator","previous":{"secret":{"id":"c73fb9d4-bacb-4870-b870-8e4b773200f1","rootId":"03ff4b1926f5d1e9"},"untilMs":1798093996601},"backlog":0,"retryAtMs":null,"droppedCount":0,"lastDroppedAtMs":null}', '1');
INSERT INTO read_model.roster OVERRIDING SYSTEM VALUE VALUES
('[]', '["dd607a5d-da4e-443b-92c0-cb8f0ef8ee50"]');
SELECT setval('public.migrations_id_seq', 1);
SELECT setval('public.service_migrations_id_seq', 1);
