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
('1', '8a06e8e6-bd10-4e9f-9ce5-e6dee52166e8', 'WEBHOOK_REGISTERED', '1', '1797871038945', '8a641b69-ed12-417f-bd95-89c47599b0aa', '{"endpointId":"d5e8c2e6-b5e3-4b76-9c4a-00a6dbb9b2d6","secret":{"id":"8fa8dc44-62d4-426a-8fd0-4216353dafbf","rootId":"d1a4e30fb948094d"},"url":"http://127.0.0.1:34627/events","eventTypes":["CART_ITEM_CHANGED"],"description":""}', NULL, NULL),
('2', '380e3572-32c9-4d9f-b636-3b1c2f80ea71', 'DELIVERY_QUEUED', '1', '1797871039159', 'a2492105-f89e-4a15-8e54-4800e959e59d', E'{"endpointId":"d5e8c2e6-b5e3-4b76-9c4a-00a6dbb9b2d6","deliveryId":"1cbaa395-c80a-4eb5-86be-38a7dee13a27","eventId":"961be8fa-d285-4194-b0af-6b7c7a29670c","eventType":"CART_ITEM_CHANGED","body":"{\\"id\\":\\"961be8fa-d285-4194-b0af-6b7c7a29670c\\",\\"type\\":\\"CART_ITEM_CHANGED\\",\\"version\\":1,\\"timestamp\\":1797871039109,\\"source\\":\\"commerce\\",\\"position\\":29,\\"correlationId\\":\\"a2492105-f89e-4a15-8e54-4800e959e59d\\",\\"payload\\":{\\"cartId\\":\\"84f621c3-5311-4c5d-b150-c84a82973f13\\",\\"owner\\":\\"customer:ann\\",\\"productId\\":\\"assam\\",\\"quantity\\":5,\\"picks\\":[{\\"warehouseId\\":\\"main\\",\\"batchId\\":\\"A-1\\",\\"quantity\\":5}],\\"expiresAtMs\\":1797874639087}}","keptUntilMs":1798475839159}', NULL, NULL),
('3', '54fc285f-7746-4f7f-abc8-14a91f4e1b1a', 'DELIVERY_DEFERRED', '1', '1797871039542', '99346038-8900-4abc-a749-a17de1ebedef', '{"endpointId":"d5e8c2e6-b5e3-4b76-9c4a-00a6dbb9b2d6","deliveryId":"1cbaa395-c80a-4eb5-86be-38a7dee13a27","attempt":{"startedAtMs":1797871039301,"durationMs":240,"responseStatus":500,"error":null},"retryAtMs":1797871039562}', NULL, NULL),
('4', '950f0a14-233f-4879-b869-8fee8cfafa8c', 'DELIVERY_FAILED', '1', '1797871039710', '89ca0982-1a2f-4a83-9a82-58785eb28e2f', '{"endpointId":"d5e8c2e6-b5e3-4b76-9c4a-00a6dbb9b2d6","deliveryId":"1cbaa395-c80a-4eb5-86be-38a7dee13a27","attempt":{"startedAtMs":1797871039621,"durationMs":84,"responseStatus":500,"error":null}}', NULL, NULL),
('5', '0d5da622-06c3-40a8-9e01-397b4703adef', 'DELIVERY_REQUEUED', '1', '1797871039847', 'e76dfc03-be34-43c9-acae-7bd9f0f237d1', '{"endpointId":"d5e8c2e6-b5e3-4b76-9c4a-00a6dbb9b2d6","deliveryId":"1cbaa395-c80a-4eb5-86be-38a7dee13a27","keptUntilMs":1798475839847}', NULL, NULL),
('6', '70c321ad-4f07-435b-b5a3-3cdac4638821', 'DELIVERY_SUCCEEDED', '1', '1797871039886', 'c443af0d-3499-41b2-bca8-41d994d7496b', '{"endpointId":"d5e8c2e6-b5e3-4b76-9c4a-00a6dbb9b2d6","deliveryId":"1cbaa395-c80a-4eb5-86be-38a7dee13a27","attempt":{"startedAtMs":1797871039867,"durationMs":19,"responseStatus":204,"error":null}}', NULL, NULL),
('7', '81ad762c-156c-4393-8e0b-b8e83e95132f', 'WEBHOOK_SECRET_ROTATED', '1', '1797871040092', '826c3edd-a7dd-46de-97ff-95cc2cd3d28a', '{"endpointId":"d5e8c2e6-b5e3-4b76-9c4a-00a6dbb9b2d6","secret":{"id":"e77bee79-7a93-4bdd-88df-44369e1e94db","rootId":"d1a4e30fb948094d"},"previousUntilMs":1797957440092}', NULL, NULL),
('8', 'caf308d1-0400-43c7-9725-510151554396', 'WEBHOOK_DISABLED', '1', '1797871040145', '7cbb3fe0-f1ba-4f20-af97-b1f380a96e5d', '{"endpointId":"d5e8c2e6-b5e3-4b76-9c4a-00a6dbb9b2d6","reason":"operator"}', NULL, NULL),
('9', '6b5ced7f-ac18-46f6-ab39-4c6568adb454', 'WEBHOOK_CHANGED', '1', '1797871040181', 'dcd18ea1-7542-41e9-b06d-cda1eb78930f', '{"endpointId":"d5e8c2e6-b5e3-4b76-9c4a-00a6dbb9b2d6","url":"http://127.0.0.1:34627/events","eventTypes":["CART_ITEM_CHANGED"],"description":"Storefront"}', NULL, NULL),
('10', '638b796b-c733-4762-a71c-e2a75e71a599', 'WEBHOOK_ENABLED', '1', '1797871040181', 'dcd18ea1-7542-41e9-b06d-cda1eb78930f', '{"endpointId":"d5e8c2e6-b5e3-4b76-9c4a-00a6dbb9b2d6"}', NULL, NULL),
('11', '1228286c-3c13-43d5-bce9-a2827eb23e2a', 'WEBHOOK_DISABLED', '1', '1797871040213', '14cace88-d47b-4549-86ce-2756db1b3251', '{"endpointId":"d5e8c2e6-b5e3-4b76-9c4a-00a6dbb9b2d6","reason":"operator"}', NULL, NULL),
('12', '93a2b6b4-4368-4d73-9fb2-73ba67761752', 'WEBHOOK_REGISTERED', '1', '1797871040247', 'e3901fee-dbc1-44d0-80d2-6aec922b7983', '{"endpointId":"86082b92-2ede-4e4b-880c-6ec8ebeefce6","secret":{"id":"0551b6f3-15be-4daf-ab14-c782ef5ca7fd","rootId":"d1a4e30fb948094d"},"url":"http://127.0.0.1:34627/events","eventTypes":["ORDER_CANCELLED"],"description":""}', NULL, NULL),
('13', '254e7da4-62ac-472b-9371-08b884f9d42b', 'WEBHOOK_DELETED', '1', '1797871040298', '46f03fb5-451e-4bc3-9c3a-dde709368f66', '{"endpointId":"86082b92-2ede-4e4b-880c-6ec8ebeefce6"}', NULL, NULL);
INSERT INTO public.follow_positions OVERRIDING SYSTEM VALUE VALUES
('commerce', '127', 'be7407da-fa39-40de-bd4f-38225a36d042'),
('inventory', '143', 'e7ab23a2-c7ca-4e9c-85b9-d055cf624dc0'),
('order-submission', '75', 'ebe119be-995e-4606-85e5-83547c0faa50'),
('warehouse-sync', '41', 'd250cb4c-db27-47aa-a014-30a703c66814');
INSERT INTO public.migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_primary-state', '2026-12-21 16:37:03.22444');
INSERT INTO public.service_migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_read-model', '2026-12-21 16:37:03.460403');
INSERT INTO read_model.deliveries OVERRIDING SYSTEM VALUE VALUES
('1cbaa395-c80a-4eb5-86be-38a7dee13a27', E'{"endpointId":"d5e8c2e6-b5e3-4b76-9c4a-00a6dbb9b2d6","deliveryId":"1cbaa395-c80a-4eb5-86be-38a7dee13a27","eventId":"961be8fa-d285-4194-b0af-6b7c7a29670c","eventType":"CART_ITEM_CHANGED","body":"{\\"id\\":\\"961be8fa-d285-4194-b0af-6b7c7a29670c\\",\\"type\\":\\"CART_ITEM_CHANGED\\",\\"version\\":1,\\"timestamp\\":1797871039109,\\"source\\":\\"commerce\\",\\"position\\":29,\\"correlationId\\":\\"a2492105-f89e-4a15-8e54-4800e959e59d\\",\\"payload\\":{\\"cartId\\":\\"84f621c3-5311-4c5d-b150-c84a82973f13\\",\\"owner\\":\\"customer:ann\\",\\"productId\\":\\"assam\\",\\"quantity\\":5,\\"picks\\":[{\\"warehouseId\\":\\"main\\",\\"batchId\\":\\"A-1\\",\\"quantity\\":5}],\\"expiresAtMs\\":1797874639087}}","keptUntilMs":1798475839847,"status":"succeeded","sequence":2,"turn":5,"queuedAtMs":1797871039159,"failures":0,"attempts":[{"startedAtMs":1797871039301,"durationMs":240,"responseStatus":500,"error":null},{"startedAtMs":1797871039621,"durationMs":84,"responseStatus":500,"error":null},{"startedAtMs":1797871039867,"durationMs":19,"responseStatus":204,"error":null}]}', 'd5e8c2e6-b5e3-4b76-9c4a-00a6dbb9b2d6', 'succeeded', '2', NULL, '1798475839847');
INSERT INTO read_model.endpoints OVERRIDING SYSTEM VALUE VALUES
('d5e8c2e6-b5e3-4b76-9c4a-00a6dbb9b2d6', '{"endpointId":"d5e8c2e6-b5e3-4b76-9c4a-00a6dbb9b2d6","secret":{"id":"e77bee79-7a93-4bdd-88df-44369e1e94db","rootId":"d1a4e30fb948094d"},"url":"http://127.0.0.1:34627/events","eventTypes":["CART_ITEM_CHANGED"],"description":"Storefront","sequence":1,"registeredAtMs":1797871038945,"disabledReason":"operator","previous":{"secret":{"id":"8fa8dc44-62d4-426a-8fd0-4216353dafbf","rootId":"d1a4e30fb948094d"},"untilMs":1797957440092},"backlog":0,"retryAtMs":null,"droppedCount":0,"lastDroppedAtMs":null}', '1');
INSERT INTO read_model.roster OVERRIDING SYSTEM VALUE VALUES
('[]', '["d5e8c2e6-b5e3-4b76-9c4a-00a6dbb9b2d6"]');
SELECT setval('public.migrations_id_seq', 1);
SELECT setval('public.service_migrations_id_seq', 1);
