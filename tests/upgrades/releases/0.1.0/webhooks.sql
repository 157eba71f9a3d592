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
('1', '05aab252-d2ac-43c0-a039-2d9e9b0d213c', 'WEBHOOK_REGISTERED', '1', '1798005497799', '77511720-ed07-411a-9c8d-a248d74efad0', '{"endpointId":"1d4deaa9-6194-4da8-a01a-a3d2409def03","secret":{"id":"8433c389-cbb1-4fa1-8248-bf2852d54978","rootId":"554991931d6ab442"},"url":"http://127.0.0.1:36947/events","eventTypes":["CART_ITEM_CHANGED"],"description":""}', NULL, NULL),
('2', 'd378f03d-23bf-47d5-b15d-a104c473f9b0', 'DELIVERY_QUEUED', '1', '1798005497876', 'e0ebfeed-a0d3-4bf5-8003-c1b168675832', E'{"endpointId":"1d4deaa9-6194-4da8-a01a-a3d2409def03","deliveryId":"2caf63d2-dc7e-446f-9527-dc231c2903b6","eventId":"6c09a94d-e137-4186-bc72-5c931fb98444","eventType":"CART_ITEM_CHANGED","body":"{\\"id\\":\\"6c09a94d-e137-4186-bc72-5c931fb98444\\",\\"type\\":\\"CART_ITEM_CHANGED\\",\\"version\\":1,\\"timestamp\\":1798005497861,\\"source\\":\\"commerce\\",\\"position\\":29,\\"correlationId\\":\\"e0ebfeed-a0d3-4bf5-8003-c1b168675832\\",\\"payload\\":{\\"cartId\\":\\"94c8bb9f-07e6-4963-9901-94b951d3d23f\\",\\"owner\\":\\"customer:ann\\",\\"productId\\":\\"assam\\",\\"quantity\\":5,\\"picks\\":[{\\"warehouseId\\":\\"main\\",\\"batchId\\":\\"A-1\\",\\"quantity\\":5}],\\"expiresAtMs\\":1798009097857}}","keptUntilMs":1798610297876}', NULL, NULL),
('3', 'b989447f-0db5-4ba1-9deb-01934eb2c1ce', 'DELIVERY_DEFERRED', '1', '1798005497935', 'db7085f2-25aa-4289-a4ab-49947988911b', '{"endpointId":"1d4deaa9-6194-4da8-a01a-a3d2409def03","deliveryId":"2caf63d2-dc7e-446f-9527-dc231c2903b6","attempt":{"startedAtMs":1798005497900,"durationMs":35,"responseStatus":500,"error":null},"retryAtMs":1798005497955}', NULL, NULL),
('4', 'f09243de-af61-4e0d-b0fc-c472f7076332', 'DELIVERY_FAILED', '1', '1798005497960', 'da3dabd4-55f0-4759-a6ca-5bb4d1a1eb3c', '{"endpointId":"1d4deaa9-6194-4da8-a01a-a3d2409def03","deliveryId":"2caf63d2-dc7e-446f-9527-dc231c2903b6","attempt":{"startedAtMs":1798005497957,"durationMs":3,"responseStatus":500,"error":null}}', NULL, NULL),
('5', '552bcc25-ae14-4670-bb81-aafc5adefdef', 'DELIVERY_REQUEUED', '1', '1798005497993', '1fa8bb0c-6b45-4fa1-81d4-0222066bd832', '{"endpointId":"1d4deaa9-6194-4da8-a01a-a3d2409def03","deliveryId":"2caf63d2-dc7e-446f-9527-dc231c2903b6","keptUntilMs":1798610297993}', NULL, NULL),
('6', '693188b9-d854-465b-8030-57009a860e7b', 'DELIVERY_SUCCEEDED', '1', '1798005498004', '15542fe5-5c3a-47eb-a4c7-00dfc06ac575', '{"endpointId":"1d4deaa9-6194-4da8-a01a-a3d2409def03","deliveryId":"2caf63d2-dc7e-446f-9527-dc231c2903b6","attempt":{"startedAtMs":1798005497998,"durationMs":6,"responseStatus":204,"error":null}}', NULL, NULL),
('7', '6fb93a60-0e95-4fd1-8e23-6d34457f5d4d', 'WEBHOOK_SECRET_ROTATED', '1', '1798005498081', '9dd2305b-4259-4632-81cc-48e419cc3c3e', '{"endpointId":"1d4deaa9-6194-4da8-a01a-a3d2409def03","secret":{"id":"1115ca1c-80de-466e-94ed-e7a90bd9c564","rootId":"554991931d6ab442"},"previousUntilMs":1798091898081}', NULL, NULL),
('8', 'ac67cf68-0963-48f5-8d5c-9d0b65702254', 'WEBHOOK_DISABLED', '1', '1798005498092', '0486013f-2837-4a9b-a040-0228c8fc3c36', '{"endpointId":"1d4deaa9-6194-4da8-a01a-a3d2409def03","reason":"operator"}', NULL, NULL),
('9', 'e76ff3bd-19d4-4b64-ac69-d128bd276aee', 'WEBHOOK_CHANGED', '1', '1798005498101', 'aaa25c27-8b16-49bc-be96-37baff004971', '{"endpointId":"1d4deaa9-6194-4da8-a01a-a3d2409def03","url":"http://127.0.0.1:36947/events","eventTypes":["CART_ITEM_CHANGED"],"description":"Storefront"}', NULL, NULL),
('10', '098896bc-d870-4d4d-9707-4af606c9c68f', 'WEBHOOK_ENABLED', '1', '1798005498101', 'aaa25c27-8b16-49bc-be96-37baff004971', '{"endpointId":"1d4deaa9-6194-4da8-a01a-a3d2409def03"}', NULL, NULL),
('11', '145f5d00-4f18-45fc-bbd0-9df77f2183a4', 'WEBHOOK_DISABLED', '1', '1798005498109', '0d0663f0-4eef-4119-81f0-7c91d379c2ec', '{"endpointId":"1d4deaa9-6194-4da8-a01a-a3d2409def03","reason":"operator"}', NULL, NULL),
('12', '63a46a02-b27f-496f-9792-a7e28ecce30a', 'WEBHOOK_REGISTERED', '1', '1798005498118', 'f9deb63f-1b8b-49e7-a2e8-9b5cb4986aaf', '{"endpointId":"5771c636-1109-4cb4-9ed2-295bb22e6942","secret":{"id":"da82c916-b37f-49a5-b167-d90f8ef8d3b8","rootId":"554991931d6ab442"},"url":"http://127.0.0.1:36947/events","eventTypes":["ORDER_CANCELLED"],"description":""}', NULL, NULL),
('13', '52f0766e-888d-4e56-9aee-cbb0ace2c76a', 'WEBHOOK_DELETED', '1', '1798005498130', '1b0d8ef0-77a9-4ab5-a708-352be34eac96', '{"endpointId":"5771c636-1109-4cb4-9ed2-295bb22e6942"}', NULL, NULL);
INSERT INTO public.follow_positions OVERRIDING SYSTEM VALUE VALUES
('commerce', '227', '9e61cdaa-dcba-4fe4-ba39-42fbeb19d882'),
('inventory', '176', '2e0192ef-3af0-4466-85bf-4e76c69e5880'),
('order-submission', '84', 'b639e2d1-5279-42f2-a802-03645847e729'),
('payments', '56', '7b7625bb-b65e-4278-9aa0-7845a37ad619'),
('warehouse-sync', '41', '12f3d2bf-0c47-4ecd-bf13-4b8fecb72763');
INSERT INTO public.migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_primary-state', '2026-12-23 05:58:09.80934');
INSERT INTO public.service_migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_read-model', '2026-12-23 05:58:09.834833');
INSERT INTO read_model.deliveries OVERRIDING SYSTEM VALUE VALUES
('2caf63d2-dc7e-446f-9527-dc231c2903b6', E'{"endpointId":"1d4deaa9-6194-4da8-a01a-a3d2409def03","deliveryId":"2caf63d2-dc7e-446f-9527-dc231c2903b6","eventId":"6c09a94d-e137-4186-bc72-5c931fb98444","eventType":"CART_ITEM_CHANGED","body":"{\\"id\\":\\"6c09a94d-e137-4186-bc72-5c931fb98444\\",\\"type\\":\\"CART_ITEM_CHANGED\\",\\"version\\":1,\\"timestamp\\":1798005497861,\\"source\\":\\"commerce\\",\\"position\\":29,\\"correlationId\\":\\"e0ebfeed-a0d3-4bf5-8003-c1b168675832\\",\\"payload\\":{\\"cartId\\":\\"94c8bb9f-07e6-4963-9901-94b951d3d23f\\",\\"owner\\":\\"customer:ann\\",\\"productId\\":\\"assam\\",\\"quantity\\":5,\\"picks\\":[{\\"warehouseId\\":\\"main\\",\\"batchId\\":\\"A-1\\",\\"quantity\\":5}],\\"expiresAtMs\\":1798009097857}}","keptUntilMs":1798610297993,"status":"succeeded","sequence":2,"turn":5,"queuedAtMs":1798005497876,"failures":0,"attempts":[{"startedAtMs":1798005497900,"durationMs":35,"responseStatus":500,"error":null},{"startedAtMs":1798005497957,"durationMs":3,"responseStatus":500,"error":null},{"startedAtMs":1798005497998,"durationMs":6,"responseStatus":204,"error":null}]}', '1d4deaa9-6194-4da8-a01a-a3d2409def03', 'succeeded', '2', NULL, '1798610297993');
INSERT INTO read_model.endpoints OVERRIDING SYSTEM VALUE VALUES
('1d4deaa9-6194-4da8-a01a-a3d2409def03', '{"endpointId":"1d4deaa9-6194-4da8-a01a-a3d2409def03","secret":{"id":"1115ca1c-80de-466e-94ed-e7a90bd9c564","rootId":"554991931d6ab442"},"url":"http://127.0.0.1:36947/events","eventTypes":["CART_ITEM_CHANGED"],"description":"Storefront","sequence":1,"registeredAtMs":1798005497799,"disabledReason":"operator","previous":{"secret":{"id":"8433c389-cbb1-4fa1-8248-bf2852d54978","rootId":"554991931d6ab442"},"untilMs":1798091898081},"backlog":0,"retryAtMs":null,"droppedCount":0,"lastDroppedAtMs":null}', '1');
INSERT INTO read_model.roster OVERRIDING SYSTEM VALUE VALUES
('[]', '["1d4deaa9-6194-4da8-a01a-a3d2409def03"]');
SELECT setval('public.migrations_id_seq', 1);
SELECT setval('public.service_migrations_id_seq', 1);
